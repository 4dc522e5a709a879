import { defineConfig } from "vitest/config";

// Only a test that hangs waits this long.
export default defineConfig({ test: { include: ["tests/*.test.ts"], testTimeout: 300_000 } });
