# Runs the tests in the current Electron on each system, and builds the installers.
name: Desktop
on: [push, pull_request]
permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run electron
      - name: Allow Electron's sandbox, and give it a window manager
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          sudo apt-get update && sudo apt-get install -y xvfb openbox xdotool
      - run: npm test
        env:
          FORMATLAB_REQUIRE_ELECTRON: '1'
          # The runners' PHP is not the one that the comparisons with PHP are written for.
          FORMATLAB_SKIP_PHP: '1'
      - name: Package
        run: npm run package -- --publish never
      - uses: actions/upload-artifact@v7
        with:
          name: formatlab-${{ matrix.os }}
          path: |
            release/*.AppImage
            release/*.tar.gz
            release/*.dmg
            release/*.zip
            release/*.exe
