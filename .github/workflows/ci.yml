# Runs every check, as root on Debian 12, which is the system that the recorded answers come from.
name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    container:
      image: node:20-bookworm
      # Chromium's sandbox makes namespaces, which Docker forbids by default, and needs more shared memory.
      options: --init --cap-add SYS_ADMIN --shm-size 1g
    steps:
      - uses: actions/checkout@v7
      - name: Trust the checkout, which belongs to another user than root
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
