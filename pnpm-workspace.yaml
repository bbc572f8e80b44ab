packages:
  - packages/*
  - examples/*
  - tests
  - tests/*
  - tools/*
  # Expo is a large install that only this example needs, so it has its own.
  - "!examples/expo"

allowBuilds:
  esbuild: true
  node: true
  nx: false
  pnpm: true
  unrs-resolver: false
  "@parcel/watcher": false

# Native modules are installed for their types alone; their peers would bring in all of Expo.
autoInstallPeers: false
