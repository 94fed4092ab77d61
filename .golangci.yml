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
    misspell:
      ignore-rules: [pich] # an author's name
    depguard:
      rules:
        only-the-stage-knows-the-browser:
          files: ["**/sim/**", "**/internal/**", "**/cmd/**"]
          deny:
            - pkg: github.com/hajimehoshi/ebiten
              desc: only wasm/stage may draw
            - pkg: syscall/js
              desc: only the programs in wasm/ may talk to the browser
        # Imports point down: cli, stage, lab and tour, runs, input, rule, theory and spectrum, text, sim.
        # Each rule lists what lies at or below its folder. Only sim's binds tests too.
        sim:
          list-mode: lax
          files: ["**/sim/**"]
          allow: [evenout/sim]
          deny: &upwards
            - pkg: evenout/
              desc: imports must point down the list in docs/architecture.md
        text:
          list-mode: lax
          files: ["**/internal/text/**", "!$test"]
          allow: [evenout/sim, evenout/assets, evenout/internal/text]
          deny: *upwards
        theory:
          list-mode: lax
          files: ["**/internal/theory/**", "**/internal/spectrum/**", "!$test"]
          allow:
            [evenout/sim, evenout/assets, evenout/internal/text, evenout/internal/theory, evenout/internal/spectrum]
          deny: *upwards
        rule:
          list-mode: lax
          files: ["**/internal/rule/**", "!$test"]
          allow: [evenout/sim, evenout/internal/text]
          deny: *upwards
        input:
          list-mode: lax
          files: ["**/internal/input/**", "!$test"]
          allow:
            [
              evenout/sim,
              evenout/assets,
              evenout/internal/text,
              evenout/internal/theory,
              evenout/internal/spectrum,
              evenout/internal/rule,
              evenout/internal/input,
            ]
          deny: *upwards
        runs:
          list-mode: lax
          files: ["**/internal/runs/**", "!$test"]
          allow:
            [
              evenout/sim,
              evenout/assets,
              evenout/internal/text,
              evenout/internal/theory,
              evenout/internal/spectrum,
              evenout/internal/rule,
              evenout/internal/input,
            ]
          deny: *upwards
        lab:
          list-mode: lax
          files: ["**/internal/lab/**", "!$test"]
          allow:
            [
              evenout/sim,
              evenout/assets,
              evenout/internal/text,
              evenout/internal/theory,
              evenout/internal/spectrum,
              evenout/internal/rule,
              evenout/internal/input,
              evenout/internal/runs,
              evenout/internal/lab,
              evenout/internal/stage/picture, # for the plots; it imports nothing else of the stage
            ]
          deny: *upwards
        tour:
          list-mode: lax
          files: ["**/internal/tour/**", "!$test"]
          allow:
            [
              evenout/sim,
              evenout/assets,
              evenout/internal/text,
              evenout/internal/theory,
              evenout/internal/spectrum,
              evenout/internal/rule,
              evenout/internal/input,
              evenout/internal/runs,
              evenout/internal/tour,
            ]
          deny: *upwards
        stage:
          list-mode: lax
          files: ["**/internal/stage/**", "!$test"]
          allow:
            [
              evenout/sim,
              evenout/assets,
              evenout/internal/text,
              evenout/internal/theory,
              evenout/internal/spectrum,
              evenout/internal/rule,
              evenout/internal/input,
              evenout/internal/runs,
              evenout/internal/lab,
              evenout/internal/tour,
              evenout/internal/stage,
            ]
          deny: *upwards
        wasm:
          list-mode: lax
          files: ["**/wasm/**", "!$test"]
          allow:
            [
              evenout/sim,
              evenout/assets,
              evenout/internal/text,
              evenout/internal/theory,
              evenout/internal/spectrum,
              evenout/internal/rule,
              evenout/internal/input,
              evenout/internal/runs,
              evenout/internal/lab,
              evenout/internal/tour,
              evenout/internal/stage,
              evenout/wasm,
            ]
          deny: *upwards
        cli:
          list-mode: lax
          files: ["**/internal/cli/**", "!$test"]
          allow: [evenout/sim, evenout/assets, evenout/internal]
          deny: *upwards
        cmd:
          list-mode: lax
          files: ["**/cmd/**", "!$test"]
          allow: [evenout/internal/cli]
          deny: *upwards
        # Within the stage: session, then export and scene, view, picture, motion and playback.
        below-the-session:
          files: ["**/internal/stage/**", "!$test"]
          deny:
            - pkg: evenout/internal/stage/session
              desc: the session is the top of the stage
        views:
          files: ["**/internal/stage/view/**", "!$test"]
          deny:
            - pkg: evenout/internal/stage/scene
              desc: the scene chooses among the views
            - pkg: evenout/internal/stage/export
              desc: an export draws with the views
        below-the-views:
          files:
            ["**/internal/stage/picture/**", "**/internal/stage/motion/**", "**/internal/stage/playback/**", "!$test"]
          list-mode: lax
          allow: [evenout/internal/stage/picture, evenout/internal/stage/motion, evenout/internal/stage/playback]
          deny:
            - pkg: evenout/internal/stage
              desc: pictures, motion and playback know nothing of what is built on them
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
