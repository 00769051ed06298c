# One load in pounds for kips is lost in a combination, so each type of load, and each limit state, is tested alone.
basis: judgement
ranges:
  hub_connection:
    # Half of the lightest leaf
    loads.DC.V: [10 kip, ~]
    loads.Do.V: [10 kip, ~]
    loads.V: [0.3 kip, ~]
    loads.H: [0.2 kip, ~]
    cases.V: [5 kip, ~]

  structural_member:
    loads.P: [0.1 kip, ~]
    loads.V: [0.1 kip, ~]
    loads.M: [0.25 kip-ft, ~]
    cases.V: [0.2 kip, ~]
    cases.M: [0.5 kip-ft, ~]
