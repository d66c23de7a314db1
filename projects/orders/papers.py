"""What the workshop prints: the order form, the pick list and the cut plan."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext

from catalog.stock.sizes import Size, pieces_text
from core.pdf import render_pdf
from projects.bom.bill import natural
from projects.design.links.out_of_date import projects_out_of_date
from projects.orders.cutting import ItemPlan
from projects.orders.layout import Box, Cut
from projects.orders.models import AT_THE_WORKSHOP, OPEN, Order, OrderLine, Step

_WIDTH = 1000
_BAR_HEIGHT = 22


def groups(lines: Sequence[OrderLine]) -> list[tuple[str, list[OrderLine]]]:
    """The handbook's two papers: raw stock is ordered, and parts are asked for."""
    raw = [line for line in lines if line.length]
    parts = [line for line in lines if not line.length]
    return [pair for pair in ((gettext("Raw stock"), raw), (gettext("Parts"), parts)) if pair[1]]


def order_form_pdf(order: Order) -> bytes:
    approval = order.events.filter(step=Step.APPROVED).select_related("user").first()
    lines = order.read_lines()
    context = {"order": order, "groups": groups(lines), "approval": approval}
    context["has_outsiders"] = any(line.outside_stock_list for line in lines)
    return _paper("form", [order], context)


def to_pick(order_ids: Sequence[int]) -> list[OrderLine]:
    """One walk along the shelves. What has no location comes last."""
    lines = OrderLine.objects.filter(order__in=order_ids, order__state__in=AT_THE_WORKSHOP)

    def on_the_way(line: OrderLine) -> tuple[object, ...]:
        place = line.item.location if line.item else ""
        return not place, natural(place), natural(line.served_as), line.order_id

    found = [line for line in lines.select_related("order", "item") if line.to_take]
    return sorted(found, key=on_the_way)


def pick_list_pdf(orders: Sequence[Order]) -> bytes:
    lines = to_pick([order.pk for order in orders])
    return _paper("pick_list", orders, {"lines": lines})


def cut_plan_pdf(orders: Sequence[Order], plans: Sequence[ItemPlan], kerf: Decimal) -> bytes:
    return _paper("cut_plan", orders, {"plans": shown_plans(plans), "kerf": kerf})


def _paper(name: str, orders: Sequence[Order], context: dict[str, Any]) -> bytes:
    stale = projects_out_of_date(order.project_id for order in orders)
    doubtful = [order for order in orders if order.state in OPEN and order.project_id in stale]
    context |= {"orders": orders, "doubtful": doubtful}
    return render_pdf(f"projects/orders/paper/{name}.html", context)


def shown_plans(plans: Sequence[ItemPlan]) -> list[dict[str, Any]]:
    return [
        {
            "plan": plan,
            "item": plan.holding.item,
            "lines": plan.lines.items(),
            "too_large": _listed(plan.layout.too_large),
            "cuts": [_shown_cut(plan, cut, count) for cut, count in plan.layout.cuts.items()],
        }
        for plan in plans
    ]


def _shown_cut(plan: ItemPlan, cut: Cut, count: int) -> dict[str, Any]:
    kept = plan.kept(cut)
    longest = max(each.source.length for each in plan.layout.cuts)
    scale = _WIDTH / float(longest) / (3 if cut.source.width else 1)

    def drawn(box: Box, kind: str) -> dict[str, str]:
        x, y, dx, dy = (float(side) * scale for side in box)
        sides = {"x": x + 1, "y": y + 1, "width": dx, "height": dy or _BAR_HEIGHT}
        return {name: f"{value:.1f}" for name, value in sides.items()} | {"kind": kind}

    return {
        "source": pieces_text(cut.source, Decimal(count)),
        "is_offcut": cut.source != plan.full,
        "pieces": _listed(Counter(box.size for box in cut.pieces)),
        "kept": ", ".join(map(str, kept)),
        "height": f"{(float(cut.source.width) * scale or _BAR_HEIGHT) + 2:.0f}",
        "boxes": [
            drawn(Box(Decimal(0), Decimal(0), *cut.source), "scrap"),
            *(drawn(box, "offcut") for box in cut.rests if box.size in kept),
            *(drawn(box, "piece") for box in cut.pieces),
        ],
    }


def _listed(pieces: Counter[Size]) -> str:
    return " + ".join(pieces_text(size, Decimal(count)) for size, count in pieces.items())
