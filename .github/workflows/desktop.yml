# Tries on each system what .ci/run cannot: Electron itself, and the installers.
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
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Test
        run: npm test
        env:
          # The runners' PHP is not the one that the comparisons with PHP are written for.
          FORMATLAB_SKIP_PHP: '1'
      - name: Download Electron
        run: node -p "require('electron')"
      - name: Allow Electron's sandbox
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
      - name: Smoke test in Electron
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npx playwright test electron.spec
        env:
          FORMATLAB_REQUIRE_ELECTRON: '1'
      - name: Package
        run: npm run package -- --publish never
      - uses: actions/upload-artifact@v4
        with:
          name: formatlab-${{ matrix.os }}
          path: |
            release/*.AppImage
            release/*.tar.gz
            release/*.dmg
            release/*.zip
            release/*.exe
