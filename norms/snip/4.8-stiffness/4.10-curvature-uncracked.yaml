# yaml-language-server: $schema=../../../schemas/norm.schema.json
title: {en: Curvature without cracks, ru: Кривизна на участках без трещин}

clauses:
  - clause: "4.10"
    title: {en: Curvature without cracks, ru: Кривизна на участках без трещин}
    quantities:
      deflection.phi_b2:
        title: {en: Creep factor, ru: "Коэффициент, учитывающий ползучесть"}
        symbol: φ_{b2}
        cases:
          - {when: humidity >= 40 %, value: "if(steam_cured, 3, 2.6)"}
          - {value: "if(steam_cured, 4.5, 3.9)"}
      deflection.B_f2:
        title: {en: Long-term stiffness, ru: Жёсткость при продолжительной нагрузке}
        symbol: B_{f2}
        unit: kN*m^2
        formula: "67"
        value: 0.85 * B_f1
      deflection.rho_1:
        title: {en: Curvature from the short-term loads, ru: Кривизна от кратковременных нагрузок}
        symbol: ρ_1
        unit: 1/mm
        formula: "65"
        value: (service.M - service.M_l) / B_f1
      deflection.rho_2:
        title: {en: Curvature from the long-term loads, ru: Кривизна от постоянных и длительных нагрузок}
        symbol: ρ_2
        unit: 1/mm
        formula: "66"
        value: service.M_l * phi_b2 / B_f2
        reading:
          status: corrected
          printed: service.M_l * phi_b2 / B_f1
          why:
            en: The page divides by B_f1, yet defines the long-term B_f2 for this formula and uses it nowhere else.
            ru: В тексте стоит B_f1, хотя к этой формуле дана длительная жёсткость B_f2, которая больше нигде не
              используется.
      deflection.rho_3:
        title: {en: Camber from the prestress, ru: Кривизна выгиба от усилия обжатия}
        symbol: ρ_3
        unit: 1/mm
        sign: any
        formula: "68"
        value: prestress.P * prestress.e_0p / B_f1
      deflection.eps_b:
        title:
          en: Shrinkage and creep strain at the bottom tendons
          ru: Деформация усадки и ползучести у растянутой грани
        symbol: ε_b
        formula: "70"
        value: (prestress.time_losses with (prestress.z = if(prestress.e_0p > 0, prestress.z_p, h))) / E_m
      deflection.eps_bc:
        title: {en: Shrinkage and creep strain at the top, ru: Деформация усадки и ползучести у сжатой грани}
        symbol: ε'_b
        formula: "71"
        value: (prestress.time_losses with (prestress.z = 0)) / E_m
      deflection.rho_4:
        title:
          en: Camber from shrinkage and creep under the prestress
          ru: Кривизна выгиба от усадки и ползучести при обжатии
        symbol: ρ_4
        unit: 1/mm
        sign: any
        cases:
          - {when: not prestressed, value: 0}
          - {formula: "69", value: (eps_b - eps_bc) / h}
      deflection.rho_uncracked:
        title: {en: Total curvature without cracks, ru: Полная кривизна без трещин}
        symbol: ρ_{tot}
        unit: 1/mm
        sign: any
        formula: "64"
        value: k_13 * (rho_1 + rho_2 - rho_3) - k_4 * rho_4
    examples:
      - from: prestressed_panel
        given: {M_ser: 3 kN*m, M_long: 2 kN*m}
        expect: {deflection.rho_1: 5.12393e-07 1/mm, deflection.rho_2: 5.42534e-06 1/mm,
                 deflection.rho_3: 9.8194e-07 1/mm, deflection.eps_b: 0.000781543, deflection.eps_bc: 0.000433333,
                 deflection.rho_4: 1.45087e-06 1/mm, deflection.curvature: 3.50491e-06 1/mm}
        how: (64) to (71)

  - clause: "4.11"
    title: {en: Initial cracks in the compressed zone, ru: Начальные трещины в сжатой зоне}
    quantities:
      deflection.k_13:
        title: {en: "Increase of ρ_1, ρ_2 and ρ_3", ru: "Коэффициент увеличения ρ_1, ρ_2 и ρ_3"}
        symbol: k_{1-3}
        value: if(prestress.initial_cracks, 1.15, 1)
      deflection.k_4:
        title: {en: Increase of ρ_4, ru: Коэффициент увеличения ρ_4}
        symbol: k_4
        value: if(prestress.initial_cracks, 1.25, 1)
    examples:
      - from: prestressed_panel
        given: {M_ser: 3 kN*m, M_long: 2 kN*m, prestress.initial_cracks: true, prestress.lambda: 0.1}
        expect: {deflection.k_13: 1.15, deflection.k_4: 1.25, deflection.curvature: 3.88556e-06 1/mm,
                 cracks.M_crc: 3.75058 kN*m}
        how: (64) with the increases
