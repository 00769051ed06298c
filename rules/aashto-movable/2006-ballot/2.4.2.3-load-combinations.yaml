# Mo already holds its 100 percent allowance (2.4.1.2.3). The table gives no lesser factors for loads that relieve.
basis: primary

load_types:
  Do:  {about: "dead load, span open in any position or closed with its ends just touching", permanent: true}
  DAD: {about: dynamic allowance on the moving dead load, article: 2.4.1.2.2, share_of: Do, share: 0.20}
  Wo:  {about: wind on the open span, reversible: true}
  Mo:  {about: "force from the machinery, doubled by you for its 100% dynamic allowance", reversible: true}
  Dcw: {about: "dead load, counterweight supported for repairs", permanent: true}
  Lcw: {about: "live load with its dynamic allowance, counterweight supported for repairs"}
  Ls:  {about: "live load with its dynamic allowance, one arm of a swing span as a simple span"}
  Lc:  {about: "live load with its dynamic allowance, the swing span continuous"}

combinations:
  Strength BV-I:
    article: Table 2.4.2.3-1
    when: bridge.type in ['bascule', 'vertical lift']
    factors: {Do: 1.55, DAD: 1.55, Mo: 1.55}
  Strength BV-II:
    article: Table 2.4.2.3-1
    when: bridge.type in ['bascule', 'vertical lift']
    factors: {Do: 1.25, DAD: 1.25, Wo: 1.25, Mo: 1.25}
  Strength BV-III:
    article: Table 2.4.2.3-1
    when: bridge.type in ['bascule', 'vertical lift']
    optional: true
    factors: {Dcw: 1.25, Lcw: 1.40}
  Strength S-I:
    article: Table 2.4.2.3-1
    when: bridge.type == 'swing'
    factors: {Do: 1.55, DAD: 1.55, Mo: 1.55}
  Strength S-II:
    article: Table 2.4.2.3-1
    when: bridge.type == 'swing'
    factors: {Do: 1.35, Ls: 1.75}
  Strength S-III:
    article: Table 2.4.2.3-1
    when: bridge.type == 'swing'
    factors: {Do: 1.35, Lc: 1.75}
  Strength S-IV:
    article: Table 2.4.2.3-1
    when: bridge.type == 'swing'
    factors: {Do: 1.25, DAD: 1.25, Wo: 1.25, Mo: 1.25}
  Strength S-V:
    article: Table 2.4.2.3-1
    when: bridge.type == 'swing'
    factors: {Do: 1.25, Ls: 1.40, Wo: 1.25}
  Strength S-VI:
    article: Table 2.4.2.3-1
    when: bridge.type == 'swing'
    factors: {Do: 1.25, Lc: 1.40, Wo: 1.25}
