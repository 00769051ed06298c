# Members from a short stringer to a long main girder.
basis: judgement
ranges:
  simple_span:
    gamma_service_operating: [1, 1.3]
  rated_section:
    phi: [0.7, 1]
    ADTT: [1, 40000]
    M_n: [5 kip*ft, 200000 kip*ft]
    M_DC: [0.2 kip*ft, 100000 kip*ft]
    M_DW: [0.05 kip*ft, 20000 kip*ft]
    V_n: [3 kip, 10000 kip]
    V_DC: [0.1 kip, 5000 kip]
    V_DW: [0.02 kip, 1000 kip]
    live_loads.gamma_LL: [1.1, 2]
    live_loads.M: [2 kip*ft, 50000 kip*ft]
    live_loads.V: [1 kip, 2000 kip]
