# yaml-language-server: $schema=../../../schemas/norm.schema.json
examples:
  # clause В.1: Tolerances of polymer fibre
  - given: {l_f: 29.8 mm, d_f: 0.298 mm}
    expect: {delivery.length_tolerance: 1.5 mm, delivery.diameter_tolerance: 0.015 mm}
    how: the fixed tolerances
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.lengths: [45 mm, 55 mm]}
    checks: {delivery.each_length: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.lengths: [44.97 mm, 52 mm]}
    checks: {delivery.each_length: fail}
    how: past the limit
  - given: {fibre_material: steel, l_f: 50 mm, d_f: 0.8 mm, delivery.lengths: [40 mm]}
    checks: {delivery.each_length: skipped}
    how: does not apply
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.lengths: [51 mm, 54 mm]}
    checks: {delivery.mean_length: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.lengths: [46 mm, 48.98 mm]}
    checks: {delivery.mean_length: fail}
    how: past the limit
  - given: {fibre_material: steel, l_f: 50 mm, d_f: 0.8 mm, delivery.lengths: [40 mm]}
    checks: {delivery.mean_length: skipped}
    how: does not apply
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.72 mm, 0.88 mm]}
    checks: {delivery.each_diameter: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.7195 mm, 0.82 mm]}
    checks: {delivery.each_diameter: fail}
    how: past the limit
  - given: {fibre_material: steel, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.6 mm]}
    checks: {delivery.each_diameter: skipped}
    how: does not apply
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.82 mm, 0.86 mm]}
    checks: {delivery.mean_diameter: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.74 mm, 0.7795 mm]}
    checks: {delivery.mean_diameter: fail}
    how: past the limit
  - given: {fibre_material: steel, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.6 mm]}
    checks: {delivery.mean_diameter: skipped}
    how: does not apply
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm],
            delivery.lengths: [42.5 mm, 57.5 mm]}
    checks: {delivery.each_aspect_ratio: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm],
            delivery.lengths: [42.45 mm, 50 mm]}
    checks: {delivery.each_aspect_ratio: fail}
    how: past the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm]}
    checks: {delivery.each_aspect_ratio: skipped}
    how: does not apply
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm],
            delivery.lengths: [53 mm, 54.5 mm]}
    checks: {delivery.mean_aspect_ratio: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm],
            delivery.lengths: [46 mm, 46.5 mm]}
    checks: {delivery.mean_aspect_ratio: pass}
    how: meets the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm],
            delivery.lengths: [46 mm, 46.45 mm]}
    checks: {delivery.mean_aspect_ratio: fail}
    how: past the limit
  - given: {fibre_material: polymer, l_f: 50 mm, d_f: 0.8 mm, delivery.diameters: [0.8 mm, 0.8 mm]}
    checks: {delivery.mean_aspect_ratio: skipped}
    how: does not apply
  - given: {delivery.density_declared: 900 kg/m^3, delivery.densities: [810 kg/m^3, 990 kg/m^3]}
    checks: {delivery.each_density: pass}
    how: meets the limit
  - given: {delivery.density_declared: 900 kg/m^3, delivery.densities: [809.5 kg/m^3, 900 kg/m^3]}
    checks: {delivery.each_density: fail}
    how: past the limit
