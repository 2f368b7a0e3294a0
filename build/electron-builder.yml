appId: app.wavefan.desktop
artifactName: ${name}-${version}-${os}-${arch}.${ext}
publish: null

# The bundles hold all that the app uses, but for koffi, which loads native code. The package's
# other dependencies serve the command line.
files:
  - out/main/**
  - out/preload/**
  - out/renderer/**
  - LICENSE
  - '!node_modules/**'
  - node_modules/koffi/{package.json,LICENSE.txt,index.cjs}
  - node_modules/koffi/src/koffi/{index.cjs,src/*.cjs}
  - node_modules/@koromix/koffi-*-x64/{package.json,index.js,*/koffi.node}
npmRebuild: false
electronLanguages: [en, en-US]

# Worker threads load from the real file system, and package.json tells them the module format.
asarUnpack:
  - package.json
  - out/main/*.js
  - '!out/main/main.js'
  - node_modules/**

electronFuses:
  runAsNode: false
  enableCookieEncryption: false # The app has no cookies, and this would ask for the keychain.
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true # Setting a fuse breaks the signature that Apple silicon needs.

fileAssociations:
  - ext: wavefan
    name: Wavefan case
    description: Wavefan case
    mimeType: application/x-wavefan-case

extraMetadata:
  desktopName: wavefan-app.desktop # Ties the window to its launcher and icon on Linux.
  author: { name: Wavefan developers }
  # A Debian package must name a home page. This is the paper that the app is about.
  homepage: https://doi.org/10.1016/j.jcp.2016.10.034

linux:
  target: [AppImage, deb]
  icon: icons
  category: Science
  maintainer: Wavefan developers
  synopsis: Entropy-stable Riemann solvers for 1D conservation laws
  # `wavefan` is the command line.
  executableName: wavefan-app
  syncDesktopName: true

# The default runtime needs libfuse2, which Ubuntu 24.04 and Debian 13 do not install.
toolsets:
  appimage: 1.0.3

win:
  target: nsis
  icon: icons/1024x1024.png

nsis:
  oneClick: false
  perMachine: true # File associations need it.
  allowToChangeInstallationDirectory: true

mac:
  target: { target: dmg, arch: [arm64, x64] }
  minimumSystemVersion: '13.0' # Electron's own.
  icon: icons/1024x1024.png
  category: public.app-category.education
