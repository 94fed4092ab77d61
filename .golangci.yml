version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gocritic
    - lll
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
        # Imports point down the table in docs/architecture.md. Each entry lists what lies at or below its folder,
        # so a new folder is refused until it has its place. Only sim's entry binds tests too.
        sim:
          list-mode: lax
          files: ["**/sim/**"]
          allow: [evenout/sim]
          deny: &upwards
            - pkg: evenout/
              desc: imports must point down the table in docs/architecture.md
        leaves:
          files: ["**/assets/**", "**/internal/seeded/**", "!$test"]
          deny: *upwards
        text:
          list-mode: lax
          files: ["**/internal/text/**", "!$test"]
          allow: [evenout/sim, evenout/assets, evenout/internal/text]
          deny: *upwards
        theory:
          list-mode: lax
          files: ["**/internal/theory/**", "**/internal/spectrum/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
          deny: *upwards
        rule:
          list-mode: lax
          files: ["**/internal/rule/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
          deny: *upwards
        input:
          list-mode: lax
          files: ["**/internal/input/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
          deny: *upwards
        runs:
          list-mode: lax
          files: ["**/internal/runs/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
          deny: *upwards
        tour:
          list-mode: lax
          files: ["**/internal/tour/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
            - evenout/internal/tour
          deny: *upwards
        stage:
          list-mode: lax
          files: ["**/internal/stage/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
            - evenout/internal/tour
            - evenout/internal/stage
            - evenout/internal/lesson$ # the reading of the file alone, for slides
          deny: *upwards
        lab:
          list-mode: lax
          files: ["**/internal/lab/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
            - evenout/internal/tour
            - evenout/internal/stage
            - evenout/internal/lab
          deny: *upwards
        practice:
          list-mode: lax
          files: ["**/internal/practice/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
            - evenout/internal/tour
            - evenout/internal/stage
            - evenout/internal/practice
          deny: *upwards
        lesson:
          list-mode: lax
          files: ["**/internal/lesson/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
            - evenout/internal/tour
            - evenout/internal/stage
            - evenout/internal/lab
            - evenout/internal/practice
            - evenout/internal/lesson
          deny: *upwards
        handout:
          list-mode: lax
          files: ["**/internal/handout/**", "!$test"]
          allow: [evenout/internal/text, evenout/internal/input, evenout/internal/lesson]
          deny: *upwards
        wasm:
          list-mode: lax
          files: ["**/wasm/**", "!$test"]
          allow:
            - evenout/sim
            - evenout/assets
            - evenout/internal/text
            - evenout/internal/theory
            - evenout/internal/spectrum
            - evenout/internal/rule
            - evenout/internal/input
            - evenout/internal/runs
            - evenout/internal/tour
            - evenout/internal/stage
            - evenout/internal/lab
            - evenout/internal/practice
            - evenout/internal/lesson
            - evenout/internal/handout
            - evenout/wasm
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
        # The same within the stage.
        stage-picture:
          list-mode: lax
          files:
            - "**/internal/stage/picture/**"
            - "**/internal/stage/motion/**"
            - "**/internal/stage/playback/**"
            - "**/internal/stage/layout/**"
            - "!$test"
          allow:
            - evenout/internal/stage/picture
            - evenout/internal/stage/motion
            - evenout/internal/stage/playback
            - evenout/internal/stage/layout
          deny: &upwards-in-the-stage
            - pkg: evenout/internal/stage/
              desc: imports must point down the table in docs/architecture.md
        stage-view:
          list-mode: lax
          files: ["**/internal/stage/view/**", "!$test"]
          allow:
            - evenout/internal/stage/picture
            - evenout/internal/stage/motion
            - evenout/internal/stage/playback
            - evenout/internal/stage/layout
            - evenout/internal/stage/view
          deny: *upwards-in-the-stage
        stage-scene:
          list-mode: lax
          files: ["**/internal/stage/scene/**", "!$test"]
          allow:
            - evenout/internal/stage/picture
            - evenout/internal/stage/motion
            - evenout/internal/stage/playback
            - evenout/internal/stage/layout
            - evenout/internal/stage/view
            - evenout/internal/stage/scene
          deny: *upwards-in-the-stage
        stage-caption:
          list-mode: lax
          files:
            - "**/internal/stage/caption/**"
            - "**/internal/stage/chartdata/**"
            - "**/internal/stage/contrast/**"
            - "**/internal/stage/graphjob/**"
            - "!$test"
          allow:
            - evenout/internal/stage/picture
            - evenout/internal/stage/motion
            - evenout/internal/stage/playback
            - evenout/internal/stage/layout
            - evenout/internal/stage/view
            - evenout/internal/stage/scene
            - evenout/internal/stage/caption
            - evenout/internal/stage/chartdata
            - evenout/internal/stage/contrast
            - evenout/internal/stage/graphjob
          deny: *upwards-in-the-stage
        stage-export:
          list-mode: lax
          files: ["**/internal/stage/export/**", "!$test"]
          allow:
            - evenout/internal/stage/picture
            - evenout/internal/stage/motion
            - evenout/internal/stage/playback
            - evenout/internal/stage/layout
            - evenout/internal/stage/view
            - evenout/internal/stage/scene
            - evenout/internal/stage/caption
            - evenout/internal/stage/chartdata
            - evenout/internal/stage/contrast
            - evenout/internal/stage/graphjob
            - evenout/internal/stage/export
          deny: *upwards-in-the-stage
        stage-beamer:
          list-mode: lax
          files: ["**/internal/stage/beamer/**", "!$test"]
          allow: [evenout/internal/stage/picture, evenout/internal/stage/playback, evenout/internal/stage/export]
          deny: *upwards-in-the-stage
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
    rules:
      # The files that tests quote are easier to read unbroken.
      - { path: _test\.go, linters: [lll], source: '["`]' }
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
