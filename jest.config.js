const shared = {
  transform: { "\\.[jt]s$": ["ts-jest", { tsconfig: "e2e/tsconfig.json", diagnostics: false }] },
  // The oracle for curves ships ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!@effective/shadow/dist)", "/smooth-shadow/dist/"],
  moduleNameMapper: {
    "^culori/fn$": "culori",
    // Runs the tests on another version of sharp.
    ...(process.env.SHARP_FOLDER && { "^sharp$": process.env.SHARP_FOLDER }),
  },
  modulePathIgnorePatterns: [".sites", ".cache", "public", "package.json"].map(
    (name) => `<rootDir>/${name}`,
  ),
  setupFiles: ["<rootDir>/harness/jest/seed.ts"],
}

const withSites = { ...shared, globalSetup: "<rootDir>/harness/sites/tarball.ts" }

module.exports = {
  testTimeout: 600_000,
  globalTeardown: "<rootDir>/harness/jest/clean-up.ts",
  maxWorkers: 2,
  transform: shared.transform,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/plugins/**/*.test.ts", "<rootDir>/src/**/*.test.ts"],
    },
    { ...shared, displayName: "layouts", testMatch: ["<rootDir>/e2e/layouts/*.test.ts"] },
    { ...withSites, displayName: "e2e", testMatch: ["<rootDir>/e2e/*.test.ts"] },
    { ...withSites, displayName: "slow", testMatch: ["<rootDir>/e2e/slow/*.test.ts"] },
    { ...withSites, displayName: "release", testMatch: ["<rootDir>/e2e/release/*.test.ts"] },
  ],
}
