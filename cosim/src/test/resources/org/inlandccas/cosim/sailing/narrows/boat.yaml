duration: 1198
seed: 1078953103
wind: {speed: 5.57, from: 41}
fairways:
  canal:
    depth: 1.88
    width: [42.43, 42.43, 12.5, 12.5, 42.43, 42.43]
    centreline:
      - [268.57, -873.48]
      - [70.9, -230.6]
      - [53.31, -173.38]
      - [-53.31, 173.38]
      - [-70.9, 230.6]
      - [-198.17, 644.53]
defaults: {controller: {profile: claims}}
ships:
  - id: a
    length: 20
    beam: 4.5
    draught: 1
    mass: 76.5
    speed: 3.3
    coefficients: {astern: 0.73, engineLag: 6.98, rudderRate: 8.13}
    route:
      - [197.19, -686.19]
      - [141.65, -505.55]
      - [76.78, -249.72]
      - [-76.78, 249.72]
      - [-147.5, 444.5]
  - id: b
    length: 10
    beam: 3
    draught: 0.5
    mass: 12.75
    speed: 3.21
    coefficients: {astern: 0.63, engineLag: 10.67, rudderRate: 5.34, bowThrust: 0}
    route:
      - [-130.8, 456]
      - [-118.11, 414.74]
      - [-73.84, 240.16]
      - [73.84, -240.16]
      - [135.31, -409.46]
      - [137.39, -416.22]
