from django.urls import path

from projects.web.orders import views, workshop_api, workshop_views
from projects.web.orders.api import Needs, OrderForm, Orders
from projects.web.routes import Routes, resources

_PAPERS = ("pick-list", "cut-plan")
_EXTENSIONS = ("csv", "xlsx")

ROUTES = Routes(
    site_pages=[
        path("orders/", views.queue, name="orders"),
        path("orders/<int:order_id>/", views.order_page, name="order"),
        path("orders/<int:order_id>/form.pdf", views.order_form, name="order-form"),
        *(
            path(f"orders/<int:order_id>/{name}/", views.take_step, {"name": name}, f"order-{name}")
            for name in views.STEP_PAGES
        ),
        path(
            "orders/<int:order_id>/lines/<int:order_line_id>/substitute/",
            views.substitute,
            name="order-substitute",
        ),
        path("orders/cut-plan/", workshop_views.cut_plan, name="cut-plan"),
        *(
            path(f"orders/{x}.pdf", workshop_views.print_paper, {"name": x}, f"{x}.pdf")
            for x in _PAPERS
        ),
        path("orders/purchasing/", workshop_views.purchases, name="purchasing"),
        *(
            path(
                f"orders/purchasing.{x}",
                workshop_views.export_purchases,
                {"extension": x},
                f"purchasing.{x}",
            )
            for x in _EXTENSIONS
        ),
    ],
    project_pages=[
        path("orders/", views.project_orders, name="project-orders"),
        path("orders/new/", views.new_order, name="new-order"),
    ],
    api=[
        *resources(orders=Orders),
        path("orders/<int:order_id>/form.pdf", OrderForm.as_view(), name="order-form"),
        path("orders/pick-list/", workshop_api.PickList.as_view(), name="pick-list"),
        path("orders/cut-plan/", workshop_api.CutPlan.as_view(), name="cut-plan"),
        *(
            path(f"orders/{x}.pdf", workshop_api.Paper.as_view(), {"name": x}, f"{x}.pdf")
            for x in _PAPERS
        ),
        path("orders/purchasing/", workshop_api.Purchasing.as_view(), name="purchasing"),
        *(
            path(
                f"orders/purchasing.{x}",
                workshop_api.PurchasingFile.as_view(),
                {"extension": x},
                f"purchasing.{x}",
            )
            for x in _EXTENSIONS
        ),
    ],
    project_api=[path("needs/", Needs.as_view(), name="needs")],
)
