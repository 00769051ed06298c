"""Drawings as SVG, the same in HTML and in PDF. Line styles and marks carry the meaning; color only repeats it."""

from dataclasses import dataclass

from checker.render.drawings.bolt_circles import layout_svg
from checker.render.drawings.cross_section import section_svg
from checker.render.drawings.plot import plot_svg
from checker.result import Report
from checker.result.drawings import Chart, Drawing, Layout, SectionView
from checker.result.trains import Train


@dataclass(frozen=True)
class Picture:
    """One that could not be drawn has no `svg`, and its caption says why."""

    component: str
    caption: str
    svg: str


def _picture(drawing: Drawing, report: Report) -> Picture:
    title, content = f"{drawing.title}, {drawing.component} ({drawing.citation})", drawing.content
    if content is None:
        return Picture(drawing.component, f"{title} is not drawn: {drawing.reason}.", "")
    caption = " ".join(filter(None, [f"{title}.", drawing.case and f"Case {drawing.case}.", drawing.note]))
    if isinstance(content, Layout):
        return Picture(drawing.component, caption, layout_svg(content, title, report.units))
    if isinstance(content, Chart):
        svg, extra = plot_svg(content, title, report.units), "The limit " if content.style != "curve" else ""
    else:
        assert isinstance(content, SectionView)
        svg, extra = section_svg(content, title, report.units), "The level "
    caption += "".join(f" {extra}'{label}' is not drawn: {reason}." for label, reason in content.omitted)
    return Picture(drawing.component, caption, svg)


def pictures(report: Report, components: set[str]) -> list[Picture]:
    """A train belongs to no one component, and is drawn by `train.train_pictures`."""
    own = (drawing for drawing in report.drawings if not isinstance(drawing.content, Train))
    return [_picture(drawing, report) for drawing in own if drawing.component in components]
