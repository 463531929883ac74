import { solveTable } from './solve-table.js';

solveTable().then((answer) => {
  document.body.textContent = JSON.stringify(answer);
});
