export default {
  test: {
    include: ['tests/{web,browser,package,manual}/**/*.test.{js,ts}'],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
