"""Composes one scene. The frame is centred on the origin, and its shorter side is one unit long."""
import math
from dataclasses import dataclass
from typing import Optional

import cv2
import numpy as np

from . import clutter
from .assets import Assets
from .canvas import UNIT_SQUARE, Canvas, centred, mapping, placed, project
from .chance import any_object_colour, between, chance, colour, dark, normal, pale, pick, scale, weighted, whole
from .lighting import light_up
from .sheets import PAD, Sheet, make_sheet
from .surfaces import make_surface

# The share of a close-up that lies beyond each side of the page: kCloseUpMargin in page_detector.cpp.
CLOSE_UP_MARGIN = 0.14
HERE = np.eye(3)


class Stock:
    """Sheets and surfaces cost more to make than to place, so scenes share them."""

    def __init__(self, assets: Assets, count: int):
        self.assets = assets
        self.sheets = [make_sheet(assets) for _ in range(count)]
        self.surfaces = [make_surface(assets) for _ in range(count)]
        self.papers = [sheet for sheet in self.sheets if sheet.kind in ('document', 'notes')]


@dataclass
class Shot:
    image: np.ndarray
    # 255 where the image shows the frame. A close-up can reach beyond it.
    inside: np.ndarray
    # As fractions of the image.
    corners: Optional[np.ndarray]
    kind: str
    aspect: float


def _angle() -> float:
    return between(0, 2 * math.pi)


def _pose(aspect: float, frame: np.ndarray) -> tuple:
    """Where the page's plane lies in the frame, and its angle. In the plane, the page is `aspect` by 1."""
    along_frame = 0 if (aspect < 1) == (frame[0] <= frame[1]) else math.pi / 2
    angle = weighted(
        {
            along_frame + normal(0, 0.07): 5,
            along_frame + math.pi / 2 + normal(0, 0.12): 1.3,
            along_frame + normal(0, 0.3): 1.5,
            _angle(): 2.5,
        }
    )
    tilt = abs(normal(0, 0.25)) if chance(0.7) else between(0.3, 0.95)
    fill = weighted({between(0.7, 0.98): 5, between(0.45, 0.75): 3, between(0.25, 0.5): 0.6, between(0.95, 1.3): 1.7})
    nearness = min(fill, 1) * between(0.5, 1) / max(aspect, 1)
    axis = pick([normal(0, 0.25), normal(math.pi / 2, 0.25), _angle()])
    lean = np.array([[1, 0, 0], [0, math.cos(tilt), 0], [0, math.sin(tilt) * nearness, 1]])
    plane = placed(angle=axis) @ lean @ placed(angle=angle - axis)
    corners = project(plane @ centred(0, 0, aspect, 1), UNIT_SQUARE)
    low, high = corners.min(axis=0), corners.max(axis=0)
    size = fill * (frame / (high - low)).min()
    slack = np.abs(frame - (high - low) * size) / 2 + (0.07 if chance(0.15) else 0)
    shift = np.clip(np.random.normal(0, 0.45, 2), -1, 1) * slack - (low + high) / 2 * size
    return placed(*shift, size) @ plane, angle


def _close_up(corners: np.ndarray, frame: np.ndarray) -> np.ndarray:
    """The view that the detector takes of its first guess, which is a little or a lot wrong."""
    if chance(0.8):
        corners = np.clip(corners, -frame / 2 - 0.04, frame / 2 + 0.04)
    error = np.random.normal(0, scale(0.008, 0.06), (4, 2))
    if chance(0.2):
        side, axis = pick([([0, 1], 1), ([2, 3], 1), ([0, 3], 0), ([1, 2], 0)])
        error[side, axis] += np.clip(normal(0, 0.1), -0.3, 0.3)
    if chance(0.06):
        error += (UNIT_SQUARE - 0.5) * np.random.uniform(0, 0.7, (4, 1))
    guess = project(mapping(UNIT_SQUARE, corners), UNIT_SQUARE + error)
    return mapping(guess, CLOSE_UP_MARGIN + UNIT_SQUARE * (1 - 2 * CLOSE_UP_MARGIN))


class Scene:
    def __init__(self, stock: Stock, side: int, close_up: bool):
        self.stock = stock
        length = pick([4 / 3, 4 / 3, 4 / 3, 1.5, 16 / 9, 16 / 9, between(1, 2.25)])
        self.frame = np.array([1, length])
        self.sheet = pick(stock.sheets)
        self.plane, self.angle = _pose(self.sheet.aspect, self.frame)
        self.is_scan = chance(0.04) and 0.35 < self.sheet.aspect < 1
        if self.is_scan:
            # Already cropped, as from a flatbed or a screenshot: nothing printed on it may pass for its edge.
            width, height = self.frame * between(0.99, 1.1)
            self.plane = placed(0, 0, width / self.sheet.aspect, height, normal(0, 0.01))
        self.page = self.plane @ centred(0, 0, self.sheet.aspect, 1)
        self.corners = project(self.page, UNIT_SQUARE)
        self.size = cv2.contourArea(self.corners.astype(np.float32)) ** 0.5
        self.view = placed(0.5, 0.5, *(1 / self.frame))
        if close_up:
            view = _close_up(self.corners, self.frame)
            # Under a strong perspective, the margin could reach the horizon.
            depths = np.column_stack([UNIT_SQUARE, np.ones(4)]) @ np.linalg.inv(view)[2]
            self.view = view if depths.min() > 0.15 * depths.max() else self.view
        self.canvas = Canvas(side, self.view)
        self.is_pale_desk = chance(0.22)
        self.paper = pale() if chance(0.5) else (between(215, 255),) * 3
        if chance(0.07):
            self.paper = colour(saturation=(0.1, 0.45), value=(0.75, 1))

    def _surface(self, surface: np.ndarray) -> np.ndarray:
        angle = self.angle + whole(0, 3) * math.pi / 2 + normal(0, 0.05) if chance(0.5) else _angle()
        return self.canvas.tiled(surface, centred(normal(0, 0.15), normal(0, 0.15), *(scale(0.9, 2.8),) * 2, angle))

    def _anywhere(self) -> np.ndarray:
        return np.random.uniform(-0.55, 0.55, 2) * self.frame

    def _beside_page(self, clearance: float) -> Optional[np.ndarray]:
        for _ in range(6):
            spot = self._anywhere()
            if cv2.pointPolygonTest(self.corners.astype(np.float32), tuple(spot), True) < -clearance:
                return spot
        return None

    def ground(self) -> None:
        surface = pick(self.stock.surfaces)
        if self.is_pale_desk:
            # White on white: the desk is within a few levels of the paper.
            wanted = np.array(self.paper) * between(0.86, 1.02) + np.random.normal(0, 3, 3)
            # Brighteners make most paper bluer than a white desk.
            wanted[0] -= between(0, 14)
            contrast = pick([between(0, 0.06), between(0, 0.3)])
            offset = wanted - np.array(cv2.mean(surface)[:3]) * contrast
            surface = cv2.transform(surface, np.column_stack([np.eye(3) * contrast, offset]))
        self.canvas.image = self._surface(surface)
        for _ in range(weighted({0: 6, 1: 3, 2: 1.5, 3: 0.7})):
            # The desk ends, and there is a floor or a wall beyond.
            angle = whole(0, 3) * math.pi / 2 + pick([self.angle, 0]) + normal(0, 0.15)
            reach = abs(math.cos(angle)) * self.frame[0] / 2 + abs(math.sin(angle)) * self.frame[1] / 2
            edge = placed(angle=angle) @ placed(reach * between(0.3, 1), 0)
            beyond = self.canvas.polygon(edge, [(0, y) for y in np.linspace(-1.4, 1.4, 5)] + [(1, 1.4), (1, -1.4)])
            self.canvas.paint(beyond, self._surface(pick(self.stock.surfaces)) if chance(0.6) else any_object_colour())
            if chance(0.4):
                self.canvas.paint(
                    self.canvas.strokes(edge, [[(0, -1.4), (0, 1.4)]], scale(0.005, 0.05)), any_object_colour()
                )

    def lay_sheet(self, sheet: Sheet, place: np.ndarray, brightness=1.0) -> None:
        image, alpha = self.canvas.warped(sheet.image, place, PAD)
        image = cv2.transform(image, np.diag(self.paper) * brightness / 255)
        if chance(0.8):
            lift = scale(0.0015, 0.012)
            outline = self.canvas.polygon(place, UNIT_SQUARE + np.random.normal(0, lift, (4, 2)))
            self.canvas.shadow(
                cv2.min(outline, cv2.dilate(alpha, None, iterations=3)) if chance(0.4) else alpha,
                (normal(0, lift), normal(0, lift)),
                lift * between(0.5, 2),
                between(0.08, 0.6),
            )
        self.canvas.paint(alpha, image)

    def other_papers(self) -> None:
        """Further from the centre than the page, and mostly cut by the frame."""
        for _ in range(whole(1, 3)):
            spot = self._beside_page(self.size * 0.25)
            if spot is not None and np.abs(spot / self.frame).max() > 0.36:
                sheet, size = pick(self.stock.sheets), self.size * between(0.6, 1.2)
                angle = pick([self.angle + normal(0, 0.15), _angle()])
                self.lay_sheet(sheet, centred(*spot, size * min(sheet.aspect, 1.2), size, angle), between(0.8, 1.03))

    def backing(self) -> None:
        """A clipboard, a folder, a tray or a notebook's cover."""
        margin = scale(0.03, 0.4)
        width, height = self.sheet.aspect + margin * between(0.6, 1.5), 1 + margin * between(0.6, 1.5)
        place = self.plane @ centred(normal(0, margin / 5), normal(0, margin / 5), width, height, normal(0, margin / 4))
        fill = pick([dark(), dark(), colour(), self._surface(pick(self.stock.surfaces))])
        clutter.lay(self.canvas, self.canvas.polygon(place, UNIT_SQUARE), fill, 0.006)

    def stack(self) -> None:
        spread = scale(0.004, 0.04)
        for _ in range(whole(1, 2)):
            place = self.plane @ centred(normal(0, spread), normal(0, spread), self.sheet.aspect, 1, normal(0, spread))
            self.lay_sheet(pick(self.stock.papers), place, between(0.8, 1))

    def open_book(self) -> None:
        """The facing page is the one that the frame cuts more, or that stands up."""
        halves = [self.page, self.page @ placed(1, 0, -1, 1)]
        spine = max(halves, key=lambda half: np.abs(project(half, [(-0.5, 0.5)]) / self.frame).max())
        whole_in_view = np.abs(project(spine, [(-0.8, 0.5)]) / self.frame).max() < 0.5
        width = between(0.1, 0.6) if whole_in_view else between(0.5, 1)
        spiral = chance(0.6)
        # A spiral's holes and rings are left out of the page.
        gap = between(0.03, 0.1) if spiral else 0
        if chance(0.7):
            rim = scale(0.015, 0.1)
            outline = [(-width - rim, -rim), (1 + rim, -rim), (1 + rim, 1 + rim), (-width - rim, 1 + rim)]
            clutter.lay(self.canvas, self.canvas.polygon(spine, outline), any_object_colour(), 0.006)
        if chance(0.8):
            rise = normal(0, 0.05)
            facing = np.array([(-width, rise - 0.02), (-gap * 0.7, 0), (-gap * 0.7, 1), (-width, 1 + rise + 0.02)])
            self.lay_sheet(
                pick([self.sheet, pick(self.stock.papers)]), spine @ mapping(UNIT_SQUARE, facing), between(0.75, 1.05)
            )
        if chance(0.5):
            self.lay_sheet(self.sheet, spine @ placed(between(0, 0.03), normal(0, 0.008)), between(0.7, 0.95))
        if spiral:
            self.canvas.paint(self.canvas.polygon(spine, UNIT_SQUARE * (-gap * between(0.2, 0.6), 1)), self.paper)
        self.lay_sheet(self.sheet, self.page)
        if spiral:
            reach, slant = between(0, 0.02), normal(0, 0.008)
            rings = [[(-gap - reach, y + slant), (reach, y)] for y in np.linspace(0.03, 0.97, whole(14, 40))]
            self.canvas.paint(
                self.canvas.strokes(spine, rings, between(0.005, 0.018)), pick([dark, dark, any_object_colour])()
            )
        else:
            gutter = self.canvas.strokes(spine, [[(0, 0), (0, 1)]], scale(0.008, 0.05))
            self.canvas.shadow(gutter, (0, 0), scale(0.004, 0.03), between(0.3, 0.8))

    def hand(self) -> clutter.Hand:
        side, along = whole(0, 3), pick([between(0.1, 0.9), between(0, 1)])
        start, end = self.corners[side], self.corners[(side + 1) % 4]
        inward = math.atan2(*(end - start)[::-1]) + math.pi / 2
        size = self.size * (between(0.5, 1) if self.sheet.kind in ('card', 'receipt') else between(0.3, 0.6))
        return clutter.Hand(placed(*(start + (end - start) * along), size, size * pick([1, -1]), inward))

    def with_page(self) -> None:
        kind, assets = self.sheet.kind, self.stock.assets
        is_busy = chance(0.4 if self.is_pale_desk else 0.12)
        for _ in range(whole(4, 8) if is_busy else weighted({0: 6, 1: 2, 3: 2})):
            size = scale(0.12, 0.6)
            spot = self._beside_page(size * 0.1)
            if spot is not None:
                clutter.any_clutter(self.canvas, assets, placed(*spot, size, angle=_angle()))
        if chance(0.25):
            self.other_papers()
        if chance(0.15):
            # The page is held up, and what lies behind it is out of focus.
            self.canvas.image = cv2.blur(self.canvas.image, (self.canvas.side // whole(25, 80),) * 2)
        if chance(0.12):
            self.backing()
        hand = self.hand() if chance(0.3 if kind in ('receipt', 'card') else 0.12) else None
        if hand and chance(0.6):
            hand.under(self.canvas)
        if chance({'notes': 0.6, 'document': 0.1, 'brochure': 0.1}.get(kind, 0)):
            self.open_book()
        else:
            if kind != 'card' and chance(0.1):
                self.stack()
            self.lay_sheet(self.sheet, self.page)
        if hand:
            hand.over(self.canvas)
        for _ in range(whole(0, 5) if is_busy else weighted({0: 20, 1: 2, 2: 1})):
            spot = project(self.page, [np.random.uniform(-0.1, 1.1, 2)])[0]
            thing, size = pick([(clutter.pen, 0.5), (clutter.cable, 1), (clutter.cut_out, 0.3), (clutter.gadget, 0.15)])
            thing(self.canvas, assets, placed(*spot, self.size * size * between(0.5, 1.2), angle=_angle()))

    def without_page(self) -> None:
        assets = self.stock.assets
        if chance(0.45):
            # Something else lies where a page would.
            place = self.page @ placed(0.5, 0.5)
            thing = weighted({'gadget': 4, 'mat': 3, 'crockery': 1.5, 'cut-out': 1.5})
            if thing == 'gadget':
                clutter.gadget(self.canvas, assets, place @ placed(0, 0, 0.67, 1.1, pick([0, math.pi / 2])))
            elif thing == 'mat':
                texture = pick(assets.grounds + assets.walls)
                clutter.lay(self.canvas, self.canvas.polygon(self.page, UNIT_SQUARE), self._surface(texture))
            else:
                (clutter.crockery if thing == 'crockery' else clutter.cut_out)(
                    self.canvas, assets, place @ placed(width=1.2)
                )
        for _ in range(weighted({0: 3, 1: 2, 3: 3, 7: 2})):
            clutter.any_clutter(self.canvas, assets, placed(*self._anywhere(), scale(0.12, 0.7), angle=_angle()))
        if chance(0.08):
            self.hand().under(self.canvas)


def shoot(stock: Stock, side: int, close_up: bool) -> Shot:
    scene = Scene(stock, side, close_up)
    has_page = chance(0.87)
    scene.ground()
    if has_page and scene.is_scan:
        scene.lay_sheet(scene.sheet, scene.page)
    elif has_page:
        scene.with_page()
    else:
        scene.without_page()
    inside = scene.canvas.polygon(HERE, (UNIT_SQUARE - 0.5) * scene.frame)
    image = scene.canvas.image
    image = (
        cv2.convertScaleAbs(image, alpha=265 / max(scene.paper)) if scene.is_scan and chance(0.6) else light_up(image)
    )
    return Shot(
        image,
        inside,
        project(scene.view, scene.corners) if has_page else None,
        scene.sheet.kind if has_page else 'negative',
        1 / scene.frame[1],
    )
