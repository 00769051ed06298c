"""Whole concrete members: a column in an earthquake, and precast girders."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number


class ConcreteColumn(Component):
    """A reinforced concrete column, for the seismic provisions."""

    kind: Text = "concrete_column"
    seismic_zone: int | None = count("seismic zone", maximum=4)
    shape: str | None = choice(("circular", "other"), "shape of the section")
    confinement: str | None = choice(
        ("spiral", "butt-welded hoops", "coupled hoops", "other"), "transverse steel at the plastic hinges"
    )
    f_c: Measure = measure("ksi", "specified compressive strength of the concrete, f'c")
    A_g: Measure = measure("in^2", "gross area")
    P_u_max: Measure = measure("kip", "greatest factored axial compression in an extreme event", zero=True)
    M_ux: Measure = measure("kip*ft", "factored moment about one axis (3.10.9.4)", signed=True)
    M_uy: Measure = measure("kip*ft", "factored moment about the other axis", signed=True)
    M_n: Measure = measure("kip*ft", "nominal resistance to the resultant moment, at the axial load of the case")
    phi_f: float | None = number("resistance factor for flexure with no axial load (5.5.4.2)", minimum=0.5, maximum=1)
    splice: str | None = choice(
        ("none", "lap", "service", "ultimate"), "splice of the main bars; a weld or coupler is 'service' or 'ultimate'"
    )
    H: Measure = measure("ft", "height of the column")
    y_lap: Measure = measure("ft", "from the foot of the column to the lower end of the lap", zero=True, below="H")
    L_lap: Measure = measure("in", "length of the lap", at_most="H")
    d_b: Measure = measure("in", "diameter of the main bars")
    bar_size: int | None = count("size of the main bars: 11 for No. 11", minimum=3, maximum=18)
    seismic_critical: bool | None = flag("the structure would collapse without the column")
    eps_bar: Measure = measure("percent", "strain that the bar alone can reach")
    eps_splice: Measure = measure("percent", "strain that the spliced bar can reach")
    eps_u: Measure = measure("percent", "strain demand at the splice under factored loads", zero=True)
    eps_unfactored: Measure = measure("percent", "strain demand at a lap under unfactored loads", zero=True)


class ContinuousGirder(Component):
    """The joint over a pier between simple-span precast girders."""

    kind: Text = "continuous_girder"
    continuity: str | None = choice(
        ("all limit states", "strength only", "none"), "where the design treats the spans as continuous"
    )
    f_joint: Measure = measure(
        "ksi",
        "stress at the bottom of the joint from superimposed permanent loads, settlement, creep, shrinkage, "
        "half the live load and temperature gradient; tension is positive",
        signed=True,
    )
    age: Measure = measure("day", "least girder age at continuity in the contract; zero if it has none", zero=True)
    restraint: str | None = choice(
        ("computed", "90-day option", "ignored"), "how the design treats time-dependent restraint moments"
    )
    M_restraint: Measure = measure("kip*ft", "factored positive restraint moment", zero=True)
    M_cr: Measure = measure("kip*ft", "cracking moment of the gross composite section, with the diaphragm's concrete")
    positive_connection: str | None = choice(("bars", "strands", "other", "none"), "steel at the bottom of the joint")
    M_r_positive: Measure = measure("kip*ft", "factored resistance of the positive moment connection")
    composite_deck: bool | None = flag("the girders have a cast-in-place composite deck")
    negative_connection: str | None = choice(
        ("deck bars", "between girders", "both", "none"), "steel at the top of the joint"
    )
    M_u: Measure = measure("kip*ft", "factored negative design moment at the pier, of either sign", signed=True)
    M_r_negative: Measure = measure("kip*ft", "factored resistance of the negative moment connection")
    top_reinforced: bool | None = flag("the top of the girder at the pier is designed as reinforced concrete")
    f_top: Measure = measure("ksi", "stress at the top of the girder after losses; tension is positive", signed=True)
    f_t_limit: Measure = measure("ksi", "tensile limit of Table 5.9.4.1.2-1, with f'c for f'ci", zero=True)
    strand_anchorage: str | None = choice(("90 degree hook", "development length", "other"), "of the extended strands")
    strands_debonded: bool | None = flag("an extended strand is debonded at the end of the girder")
    l_dsh: Measure = measure("in", "total length of an extended strand")
    l_projection: Measure = measure("in", "from the face of the girder to the bend of a strand", at_most="l_dsh")
    f_pu: Measure = measure("ksi", "specified tensile strength of the strands")
    f_strand_service: Measure = measure("ksi", "design stress in the strands in service, cracked", zero=True)
    f_strand_strength: Measure = measure("ksi", "design stress in the strands at the strength limit state")
    eps_sh: float | None = number("unrestrained shrinkage strain of the deck", maximum=0.01)
    eps_design: float | None = number("shrinkage strain of the deck in the analysis", zero=True, maximum=0.01)
    A_c: Measure = measure("in^2", "gross area of the deck")
    A_s: Measure = measure("in^2", "all the longitudinal bars in the deck", zero=True, below="A_c")
    E_s: Measure = measure("ksi", "modulus of elasticity of the bars")
    E_c_deck: Measure = measure("ksi", "modulus of elasticity of the deck", below="E_s")


class PrestressedGirder(Component):
    """The time-dependent losses of a pretensioned girder. A loss is positive and a gain negative."""

    kind: Text = "prestressed_girder"
    loss_method: str | None = choice(("approximate", "refined"), "5.9.5.3 or 5.9.5.4")
    strand: str | None = choice(("low relaxation", "stress relieved", "other"), "type of strand")
    df_pR_maker: Measure = measure("ksi", "relaxation loss that the maker of an 'other' strand recommends")
    df_pR_design: Measure = measure("ksi", "relaxation loss that the design allows for", zero=True)
    df_pCD_design: Measure = measure("ksi", "loss from creep after the deck is placed, in the design", signed=True)
    df_pSS_design: Measure = measure("ksi", "loss from shrinkage of the deck, in the design", signed=True)
    composite_deck: bool | None = flag("the girder has a cast-in-place composite deck")
    H: float | None = number("relative humidity in percent: 70 for 70%", minimum=1, maximum=100)
    V_S: Measure = measure("in", "volume of the girder over its drying surface; half of a closed cell's counts")
    V_S_deck: Measure = measure("in", "volume of the deck over its drying surface")
    f_ci: Measure = measure("ksi", "strength of the girder at transfer, f'ci")
    f_ci_deck: Measure = measure("ksi", "strength of the deck when first loaded; 0.80 f'c if that age is unknown")
    t_i: Measure = measure("day", "age of the girder at transfer", below="t_d")
    t_d: Measure = measure("day", "age of the girder when the deck is placed", below="t_f")
    t_f: Measure = measure("day", "final age of the girder")
    t_i_deck: Measure = measure("day", "age of the deck when its shrinkage begins to load it")
    k_hs: float | None = number("humidity factor for shrinkage (5.4.2.3.3)")
    psi_fi_stated: float | None = number("creep coefficient from transfer to the end, if the edition computes none")
    psi_di_stated: float | None = number("that from transfer to the placing of the deck", at_most="psi_fi_stated")
    psi_fd_stated: float | None = number("that for a load applied when the deck is placed", at_most="psi_fi_stated")
    psi_deck_stated: float | None = number("that of the deck, from its placing to the end")
    eps_ddf_stated: float | None = number("shrinkage strain of the deck, if the edition computes none", maximum=0.01)
    K_df: float | None = number("transformed section coefficient after the deck is placed (5.9.5.4.3a)", maximum=1)
    E_p: Measure = measure("ksi", "modulus of elasticity of the strands")
    E_ci: Measure = measure("ksi", "modulus of elasticity of the girder at transfer", at_most="E_c")
    E_c: Measure = measure("ksi", "modulus of elasticity of the girder")
    E_cd: Measure = measure("ksi", "modulus of elasticity of the deck")
    f_cgp: Measure = measure("ksi", "compression at the centroid of the strands just after transfer")
    df_cd: Measure = measure("ksi", "later change in that stress; a fall in compression is negative", signed=True)
    A_d: Measure = measure("in^2", "area of the deck")
    A_c: Measure = measure("in^2", "area of the composite section: net before the 2006 ballot, and gross under it")
    I_c: Measure = measure("in^4", "moment of inertia of that section")
    e_pc: Measure = measure("in", "from its centroid down to the prestressing force", signed=True)
    e_d: Measure = measure("in", "from its centroid up to that of the deck")
