duration: 1757
seed: 781751561
wind: {speed: 8.57, from: 247}
fairways:
  canal:
    depth: 3.39
    current: -0.36
    width: [58.82, 58.82, 17.5, 17.5, 58.82, 58.82]
    centreline:
      - [185.74, -1240.84]
      - [41.22, -275.4]
      - [28.99, -193.67]
      - [-28.99, 193.67]
      - [-41.22, 275.4]
      - [-173.45, 1158.71]
defaults: {controller: {profile: claims}}
ships:
  - id: a
    length: 85
    beam: 9.5
    draught: 2.5
    mass: 1715.94
    speed: 4.73
    coefficients: {astern: 0.7, engineLag: 11.83, rudderRate: 6.61, bowThrust: 0}
    route:
      - [136.72, -1045.95]
      - [92.51, -750.65]
      - [53.81, -359.46]
      - [-53.81, 359.46]
      - [-131.34, 744.84]
      - [-163.25, 958]
  - id: b
    length: 55
    beam: 6.6
    draught: 2.5
    mass: 771.38
    speed: 4.15
    coefficients: {astern: 0.72, engineLag: 9.81, rudderRate: 4.83, bowThrust: 0}
    route:
      - [-132.08, 931.26]
      - [-63.63, 473.98]
      - [-49.37, 329.79]
      - [49.37, -329.79]
      - [77.94, -471.84]
      - [138.24, -874.63]
