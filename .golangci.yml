version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
  settings:
    depguard:
      rules:
        only-the-stage-knows-the-browser:
          files: ["**/sim/**", "**/internal/**", "**/cmd/**"]
          deny:
            - pkg: github.com/hajimehoshi/ebiten
              desc: only wasm/stage may draw
            - pkg: syscall/js
              desc: only the programs in wasm/ may talk to the browser
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
