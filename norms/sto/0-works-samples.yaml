# yaml-language-server: $schema=../../schemas/norm.schema.json
title:
  en: Samples of a mix, a delivery and test results
  ru: Образцы описания смеси, поставки и результатов испытаний

samples:
  mix:
    title: {en: Mix for a pumped lining, ru: Смесь для монолитной обделки с укладкой насосом}
    given: {concrete: B35, concrete_kind: heavy, residual_class: 2c, selection.combined: true,
            production.method: pumped, fibre_material: polymer, l_f: 48 mm, d_f: 0.85 mm, fibre_dose: 6 kg/m^3,
            mix.microfibre: 0.9 kg/m^3, mix.d_max: 20 mm, mix.plasticiser: true, mix.slump_specified: 18 cm,
            mix.slump: 17 cm, mix.fibre_upper: 4.4 g, mix.fibre_lower: 5 g, mix.density: 2330 kg/m^3,
            mix.density_theoretical: 2380 kg/m^3, production.placing_time: 80 min, production.outlet: 125 mm,
            production.drop: 1.5 m}
  delivery:
    title: {en: Delivery of steel fibre and aggregates, ru: Поставка стальной фибры и заполнителей}
    given: {concrete: B45, selection.combined: false, durability.F: 200, fibre_material: steel, l_f: 50 mm,
            d_f: 0.75 mm, delivery.fibre_shape: hooked, delivery.fibre_class: R2, delivery.R_m: 1200 MPa,
            delivery.R_p02: 950 MPa, delivery.pallet_mass: 1200 kg, delivery.stone_grade: 1200, delivery.stone_F: 300,
            delivery.flaky_share: 12 %, delivery.dust_share: 0.8 %, delivery.sand_modulus: 2.3}
  acceptance:
    title: {en: Acceptance tests of precast segments, ru: Приёмочные испытания блоков сборной обделки}
    given: {concrete: B45, concrete_kind: heavy, residual_class: 3.5b, durability.F: 200, durability.W: 10,
            acceptance.age: 28 d, acceptance.curing_temperature: 21 degC, acceptance.curing_humidity: 97 %,
            acceptance.B_actual: 48 MPa, acceptance.R_release_specified: 32 MPa, acceptance.R_release: 36 MPa,
            acceptance.F: 300, acceptance.W: 12, beams.F_L: [17.2 kN, 16.1 kN, 18.4 kN, 15.7 kN, 16.9 kN, 17.8 kN],
            beams.F_05: [13.1 kN, 14.6 kN, 12.4 kN, 15.2 kN, 13.8 kN, 14.1 kN],
            beams.F_25: [11.9 kN, 13.4 kN, 10.6 kN, 12.8 kN, 12.2 kN, 13.9 kN]}
