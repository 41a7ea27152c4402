import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["static/vendor/", ".venv/"] },
  js.configs.recommended,
  {
    files: ["static/js/**/*.js", "tests/scripts/*.js"],
    languageOptions: { globals: { ...globals.browser, htmx: "readonly" } },
    rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" },
  },
  { files: ["tests/scripts/*.js"], languageOptions: { globals: globals.node } },
];
