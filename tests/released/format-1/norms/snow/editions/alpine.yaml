format: 1
title: {en: A higher load factor, ru: Повышенный коэффициент}
replace:
  quantities:
    S: {value: 1.6 * shape(slope) * ground(region)}
