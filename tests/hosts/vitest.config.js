export default {
  test: {
    include: ['tests/hosts/*.test.js'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
};
