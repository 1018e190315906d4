duration: 1478
seed: 974295733
wind: {speed: 7.34, from: 353}
fairways:
  canal:
    depth: 3.89
    width: [59.04, 59.04, 17.5, 17.5, 59.04, 59.04]
    centreline:
      - [-527.61, -869.07]
      - [-122.4, -201.61]
      - [-79.28, -130.59]
      - [79.28, 130.59]
      - [122.4, 201.61]
      - [620.06, 1021.34]
defaults: {controller: {profile: claims}}
ships:
  - id: a
    length: 10
    beam: 3
    draught: 0.5
    mass: 12.75
    speed: 2.64
    coefficients: {astern: 0.42, engineLag: 11.54, rudderRate: 5.54, bowThrust: 0}
    route:
      - [-233.03, -375.68]
      - [-175.19, -280.4]
      - [-127.59, -210.16]
      - [127.59, 210.16]
      - [167.94, 284.79]
      - [252.58, 424.21]
  - id: b
    length: 85
    beam: 9.5
    draught: 2.5
    mass: 1715.94
    speed: 4.58
    coefficients: {astern: 0.84, engineLag: 5.95, rudderRate: 8.21}
    route:
      - [518.46, 849.05]
      - [195.38, 316.87]
      - [166.51, 274.27]
      - [-166.51, -274.27]
      - [-190.98, -319.54]
      - [-421.62, -699.44]
