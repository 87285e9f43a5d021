name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      # Debian, because Ubuntu has no firefox-esr package.
      image: node:20-bookworm
      # Browsers leave child processes to reap, and need more shared memory than Docker's 64 MB.
      options: --init --shm-size 2g
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Run every check
        # The container runs as root, and the workspace and the default HOME belong to the runner's user.
        # Git would refuse the first, and Firefox the second.
        run: |
          export HOME=/root
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          bash .ci/run
      - name: Keep the pictures that differ
        if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: visual-review
          path: test/visual/.cache
          include-hidden-files: true
          if-no-files-found: ignore
