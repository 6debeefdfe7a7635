import { defineConfig } from "vitest/config";
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180000,
    hookTimeout: 180000,
    maxConcurrency: 8,
    chaiConfig: { truncateThreshold: 6000 },
  },
});
