duration: 1627
seed: 1559743866
wind: {speed: 7.88, from: 130}
fairways:
  canal:
    depth: 14.1
    current: 0.41
    width: [63.3, 63.3, 19.4, 19.4, 63.3, 63.3]
    centreline:
      - [-955.25, -359.16]
      - [-115.71, -43.51]
      - [-33.53, -12.61]
      - [33.53, 12.61]
      - [115.71, 43.51]
      - [986.97, 371.09]
defaults: {controller: {profile: claims}}
ships:
  - id: a
    length: 85
    beam: 9.5
    draught: 2.5
    mass: 1715.94
    speed: 3.19
    coefficients: {astern: 0.77, engineLag: 11.29, rudderRate: 6.72, bowThrust: 0}
    route:
      - [-699.74, -256.95]
      - [-304.84, -108.48]
      - [-195.28, -73.42]
      - [195.28, 73.42]
      - [300.8, 119.23]
      - [671.29, 258.53]
  - id: b
    length: 110
    beam: 11.4
    draught: 3
    mass: 3197.7
    speed: 4.32
    coefficients: {astern: 0.75, engineLag: 5.14, rudderRate: 6.35, bowThrust: 0}
    route:
      - [800.71, 298.2]
      - [269.74, 98.56]
      - [218.68, 82.22]
      - [-218.68, -82.22]
      - [-267.85, -103.57]
      - [-767.1, -291.28]
