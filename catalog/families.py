"""The families of items: what describes each, how it is counted, and the words that find it."""

from dataclasses import dataclass

from django.db import models
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy

from catalog.properties import PROPERTIES, Property

MATERIAL = "material"


class Unit(models.TextChoices):
    """What an item's price, mass, minimum and totals are given in."""

    PIECE = "piece", gettext_lazy("piece")
    METRE = "m", "m"
    SQUARE_METRE = "m2", "m²"
    KILOGRAM = "kg", "kg"


@dataclass(frozen=True)
class Family:
    """Every item has the `sizes`, which sort and filter the family; the `others` may be missing."""

    slug: str
    label: "str | Promise"
    unit: Unit
    sizes: tuple[Property, ...]
    others: tuple[Property, ...]
    words: str

    @property
    def properties(self) -> tuple[Property, ...]:
        return self.sizes + self.others


def _family(
    slug: str, label: "str | Promise", sizes: str, others: str, words: str, unit: Unit = Unit.PIECE
) -> Family:
    if slug != MATERIAL:
        others += {Unit.PIECE: " mass", Unit.METRE: " stock_length"}.get(unit, "")

    def named(names: str) -> tuple[Property, ...]:
        return tuple(PROPERTIES[name] for name in names.split())

    return Family(slug, label, unit, named(sizes), named(others), words)


_M, _M2 = Unit.METRE, Unit.SQUARE_METRE
_SCREW = "diameter length"
_RING = "thickness groove_diameter groove_width edge_margin"
_RATINGS = "dynamic_rating static_rating f0 limiting_speed"

# fmt: off
GROUPS = (
    (gettext_lazy("Raw stock"), (
        _family("sheet", gettext_lazy("Sheet metal"), "thickness", "stock_length stock_width",
                "sheet metal tôle", _M2),
        _family("plate", gettext_lazy("Plates"), "thickness", "stock_length stock_width",
                "plate plaque", _M2),
        _family("rectangular-tube", gettext_lazy("Square and rectangular tubes"),
                "height width thickness", "",
                "tube tubing hollow section", _M),
        _family("round-tube", gettext_lazy("Round tubes"),
                "diameter thickness", "inner_diameter nominal_size",
                "round tube tubing pipe rond", _M),
        _family("angle", gettext_lazy("Angle sections"), "height width thickness", "",
                "angle section cornière", _M),
        _family("round-bar", gettext_lazy("Round bars"),
                "diameter", "", "round bar rod barre ronde", _M),
        _family("square-bar", gettext_lazy("Square bars"),
                "height width", "", "square bar barre carrée", _M),
        _family("flat-bar", gettext_lazy("Flat bars"),
                "width height", "", "flat bar barre plat méplat", _M),
        _family(MATERIAL, gettext_lazy("Materials"), "",
                "density modulus poisson yield_strength tensile_strength expansion",
                "material matériau matière"),
    )),
    (gettext_lazy("Screws, nuts and pins"), (
        _family("screw-chc", gettext_lazy("Socket head screws (CHC)"),
                _SCREW, "head_diameter head_height",
                "socket head cap screw bolt allen vis chc btr tête cylindrique six pans creux"),
        _family("screw-h", gettext_lazy("Hexagon head screws (H)"),
                _SCREW, "across_flats head_height",
                "hexagon head screw bolt vis boulon h th tête hexagonale"),
        _family("screw-fs", gettext_lazy("Countersunk screws (FS)"),
                _SCREW, "head_diameter head_height",
                "countersunk slotted screw vis fs tête fraisée fendue"),
        _family("screw-hc", gettext_lazy("Set screws (HC)"), _SCREW, "",
                "set grub screw vis hc sthc pression sans tête six pans creux"),
        _family("nut", gettext_lazy("Nuts"), "diameter", "across_flats height",
                "hexagon nut écrou hexagonal"),
        _family("washer", gettext_lazy("Washers"),
                "diameter", "thickness", "plain flat washer rondelle"),
        _family("spring-pin", gettext_lazy("Spring pins"), _SCREW, "",
                "spring roll pin goupille élastique mécanindus"),
        _family("split-pin", gettext_lazy("Split pins"),
                _SCREW, "", "split cotter pin goupille fendue"),
    )),
    (gettext_lazy("Shafts and bearings"), (
        _family("ring-external", gettext_lazy("Retaining rings for shafts"), "diameter", _RING,
                "external retaining snap ring circlip shaft anneau élastique extérieur arbre"),
        _family("ring-internal", gettext_lazy("Retaining rings for bores"), "diameter", _RING,
                "internal retaining snap ring circlip bore anneau élastique intérieur alésage"),
        _family("key-stock", gettext_lazy("Key stock"), "width height", "",
                "parallel key stock barreau clavette", _M),
        _family("expanding-hub", gettext_lazy("Expanding hubs"), "bore",
                "hub_bore outer_diameter length contact_length torque axial_force hub_pressure",
                "expanding hub locking assembly moyeu expansible"),
        _family("bushing", gettext_lazy("Bushings"), "bore outer_diameter length",
                "flange_diameter flange_thickness static_pressure dynamic_pressure max_speed "
                "max_linear_speed max_pv min_temperature max_temperature shaft_class housing_class",
                "bushing plain coussinet bague palier lisse"),
        _family("bearing", gettext_lazy("Ball bearings"), "bore outer_diameter width", _RATINGS,
                "deep groove ball bearing roulement billes"),
        _family("flange-bearing", gettext_lazy("Flange bearing units"), "bore",
                "outer_diameter width " + _RATINGS, "flange bearing unit palier applique"),
    )),
    (gettext_lazy("Chains and actuators"), (
        _family("chain", gettext_lazy("Roller chains"), "pitch",
                "roller_diameter inner_width breaking_load mass_per_metre",
                "roller chain pitch chaîne rouleaux pas", _M),
        _family("chain-link", gettext_lazy("Connecting links"), "pitch", "",
                "connecting chain link maillon jonction attache rapide"),
        _family("ball-screw", gettext_lazy("Ball screws"), "nominal_diameter lead",
                "dynamic_rating static_rating idle_torque inertia_per_metre mass_per_metre",
                "ball screw vis billes"),
        _family("cylinder", gettext_lazy("Pneumatic cylinders"), "bore",
                "rod_diameter min_stroke max_stroke cushion_energy",
                "pneumatic air cylinder vérin pneumatique"),
    )),
    (gettext_lazy("Everything else"), (
        _family("other", gettext_lazy("Other parts"), "", "", ""),
        _family("other-profile", gettext_lazy("Other goods cut to length"),
                "", "mass_per_metre", "", _M),
        _family("bulk", gettext_lazy("Goods by weight"), "", "", "", Unit.KILOGRAM),
    )),
)
# fmt: on

FAMILIES = {family.slug: family for _group, families in GROUPS for family in families}
