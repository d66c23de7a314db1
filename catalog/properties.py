"""The dimensions and ratings that an item may have, in the calculators' units."""

from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy

from calculators.engine.units import UNITS
from core.language import language


@dataclass(frozen=True)
class Property:
    """`symbol` is its letter on the family's drawing."""

    name: str
    label: "str | Promise"
    unit: str = "mm"
    symbol: str = ""
    is_text: bool = False

    @property
    def shown_unit(self) -> str:
        return UNITS[self.unit].shown(language()) if self.unit in UNITS else self.unit

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.shown_unit})" if self.unit else str(self.label)


_ALL = (
    Property("nominal_size", gettext_lazy("Nominal size"), "", is_text=True),
    Property("diameter", gettext_lazy("Diameter"), symbol="d"),
    Property("nominal_diameter", gettext_lazy("Nominal diameter"), symbol="d"),
    Property("bore", gettext_lazy("Bore"), symbol="d"),
    Property("outer_diameter", gettext_lazy("Outside diameter"), symbol="D"),
    Property("inner_diameter", gettext_lazy("Inside diameter"), symbol="di"),
    Property("height", gettext_lazy("Height"), symbol="h"),
    Property("width", gettext_lazy("Width"), symbol="b"),
    Property("thickness", gettext_lazy("Thickness"), symbol="e"),
    Property("length", gettext_lazy("Length"), symbol="L"),
    Property("stock_length", gettext_lazy("Stock length")),
    Property("stock_width", gettext_lazy("Stock width")),
    Property("head_diameter", gettext_lazy("Head diameter"), symbol="dk"),
    Property("across_flats", gettext_lazy("Across flats"), symbol="s"),
    Property("head_height", gettext_lazy("Head height"), symbol="k"),
    Property("groove_diameter", gettext_lazy("Groove diameter"), symbol="g"),
    Property("groove_width", gettext_lazy("Groove width"), symbol="m"),
    Property("edge_margin", gettext_lazy("Edge margin"), symbol="n"),
    Property("flange_diameter", gettext_lazy("Flange diameter"), symbol="D1"),
    Property("flange_thickness", gettext_lazy("Flange thickness"), symbol="e"),
    Property("static_pressure", gettext_lazy("Static pressure"), "MPa"),
    Property("dynamic_pressure", gettext_lazy("Dynamic pressure"), "MPa"),
    Property("max_speed", gettext_lazy("Top speed, turning"), "m/s"),
    Property("max_linear_speed", gettext_lazy("Top speed, sliding"), "m/s"),
    Property("max_pv", gettext_lazy("Highest pV"), "MPa·m/s"),
    Property("min_temperature", gettext_lazy("Lowest temperature"), "°C"),
    Property("max_temperature", gettext_lazy("Highest temperature"), "°C"),
    Property("shaft_class", gettext_lazy("Shaft tolerance"), "", is_text=True),
    Property("housing_class", gettext_lazy("Housing tolerance"), "", is_text=True),
    Property("dynamic_rating", gettext_lazy("Dynamic rating"), "N"),
    Property("static_rating", gettext_lazy("Static rating"), "N"),
    Property("f0", gettext_lazy("Factor f0"), ""),
    Property("limiting_speed", gettext_lazy("Limiting speed"), "rpm"),
    Property("pitch", gettext_lazy("Pitch"), symbol="p"),
    Property("roller_diameter", gettext_lazy("Roller diameter"), symbol="d1"),
    Property("inner_width", gettext_lazy("Inner width")),
    Property("breaking_load", gettext_lazy("Breaking load"), "N"),
    Property("hub_bore", gettext_lazy("Hub bore"), symbol="d1"),
    Property("contact_length", gettext_lazy("Contact length"), symbol="L1"),
    Property("torque", gettext_lazy("Rated torque"), "N·m"),
    Property("axial_force", gettext_lazy("Rated axial force"), "N"),
    Property("hub_pressure", gettext_lazy("Pressure on the hub"), "MPa"),
    Property("lead", gettext_lazy("Lead"), symbol="Ph"),
    Property("idle_torque", gettext_lazy("Idle torque"), "N·m"),
    Property("inertia_per_metre", gettext_lazy("Inertia per metre"), "kg·mm²/m"),
    Property("rod_diameter", gettext_lazy("Rod diameter"), symbol="d1"),
    Property("min_stroke", gettext_lazy("Shortest stroke")),
    Property("max_stroke", gettext_lazy("Longest stroke")),
    Property("cushion_energy", gettext_lazy("Cushion energy"), "J"),
    Property("mass", gettext_lazy("Mass"), "kg"),
    Property("mass_per_metre", gettext_lazy("Mass per metre"), "kg/m"),
    Property("density", gettext_lazy("Density"), "kg/m³"),
    Property("modulus", gettext_lazy("Young’s modulus"), "MPa"),
    Property("poisson", gettext_lazy("Poisson’s ratio"), ""),
    Property("yield_strength", gettext_lazy("Yield strength"), "MPa"),
    Property("tensile_strength", gettext_lazy("Tensile strength"), "MPa"),
    Property("expansion", gettext_lazy("Thermal expansion"), "/K"),
)
PROPERTIES = {each.name: each for each in _ALL}
