/** Runs one peer on one problem, in a process of its own. */
process.once('message', async ({ peer, problem, seconds, workers }) => {
  const { solve } = await import(`./${peer}.js`);
  process.send(await solve(problem, seconds, workers), () => process.exit(0));
});
