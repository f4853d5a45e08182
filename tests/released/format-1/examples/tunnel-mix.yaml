# A mix and its test results held against the rules for materials and works. There are no loads, so each
# check passes, fails or warns with no utilisation. Run: svod check examples/tunnel-mix.yaml
name: Mix for fibre-only metro segments
norm: sto
given:
  concrete: B50
  concrete_kind: heavy
  residual_class: 5b
  selection.combined: false           # no bars
  production.method: precast
  durability.F: 200
  durability.W: 12

  # The fibre, from its data sheet
  fibre_material: steel
  l_f: 50 mm
  d_f: 0.75 mm
  fibre_dose: 55 kg/m^3
  delivery.fibre_shape: hooked
  delivery.fibre_class: R2
  delivery.R_m: 1200 MPa
  delivery.R_p02: 950 MPa

  # Microfibre against spalling in a fire
  mix.microfibre: 2 kg/m^3
  mix.microfibre_purpose: fire
  fire.melting_point: 162 degC
  fire.evaporation_point: 360 degC
  fire.fibre_count: 2.5e8
  fire.structure: metro_lining
  fire.rating: 120 min

  # The fresh mix
  mix.d_max: 20 mm
  mix.slump_specified: 6 cm
  mix.slump: 7 cm
  mix.density: 2445 kg/m^3
  mix.density_theoretical: 2490 kg/m^3
  production.mixer: forced
  production.mixer_rating: 2 m^3
  production.batch: 1.6 m^3
  production.fibre_mixing_time: 4 min
  production.placing_time: 35 min
  production.stripping_share: 55 %

  # Six standard notched beams
  beams.F_L: [19.6 kN, 20.4 kN, 18.9 kN, 21.0 kN, 19.9 kN, 20.2 kN]
  beams.F_05: [18.4 kN, 19.9 kN, 17.6 kN, 20.5 kN, 18.8 kN, 19.3 kN]
  beams.F_25: [15.1 kN, 16.8 kN, 14.2 kN, 16.9 kN, 15.6 kN, 16.0 kN]
