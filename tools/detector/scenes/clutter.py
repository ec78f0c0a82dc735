"""Things that are not pages. Each draws itself around the origin of `place`, about one unit across."""
import cv2
import numpy as np

from .assets import Assets
from .canvas import Canvas, centred
from .chance import any_object_colour, between, chance, clouds, colour, dark, normal, pale, pick, weighted, whole
from .sheets import round_corners

CIRCLE = np.array([[np.cos(angle), np.sin(angle)] for angle in np.linspace(0, 2 * np.pi, 24, endpoint=False)])


def lay(canvas: Canvas, mask: np.ndarray, fill, height=0.015) -> None:
    if chance(0.7):
        canvas.shadow(mask, (normal(0, height), normal(0, height)), between(0.3, 2) * height, between(0.1, 0.6))
    canvas.paint(mask, fill)


def cut_out(canvas: Canvas, assets: Assets, place: np.ndarray) -> None:
    sprite = pick(assets.cut_outs)
    height, width = np.array(sprite.shape[:2]) / max(sprite.shape[:2])
    image, alpha = canvas.warped(sprite, place @ centred(0, 0, width, height))
    lay(canvas, alpha, image)


def pen(canvas: Canvas, _: Assets, place: np.ndarray) -> None:
    thickness = between(0.05, 0.18)
    lay(canvas, canvas.strokes(place, [[(-0.6, 0), (0.6, 0)]], thickness), any_object_colour(), 0.005)
    canvas.paint(canvas.strokes(place, [[(between(0, 0.4), 0), (0.6, 0)]], thickness), any_object_colour())


def cable(canvas: Canvas, _: Assets, place: np.ndarray) -> None:
    path = cv2.resize(np.random.normal(0, 0.5, (5, 2)), (2, 40), interpolation=cv2.INTER_CUBIC)
    path[:, 0] += np.linspace(-1, 1, 40) * between(0, 3)
    lay(canvas, canvas.strokes(place, [path], between(0.015, 0.05)), pick([dark, dark, pale])(), 0.004)


def crockery(canvas: Canvas, _: Assets, place: np.ndarray) -> None:
    """A cup, a plate or a mouse: white and smooth, but no page."""
    outline = np.sign(CIRCLE) * np.abs(CIRCLE) ** pick([1, 1, between(0.6, 1)]) * (0.5, between(0.27, 0.5))
    lay(canvas, canvas.polygon(place, outline), pick([pale, pale, dark, colour])())
    if chance(0.6):
        canvas.paint(canvas.polygon(place, outline * between(0.5, 0.9)), any_object_colour())


def gadget(canvas: Canvas, assets: Assets, place: np.ndarray) -> None:
    """A phone, a laptop, a keyboard or a wallet: four-sided, but no page."""
    width, height = 120, whole(45, 95)
    kind = weighted({'blank': 5, 'keys': 3, 'panel': 2})
    body = dark() if kind == 'blank' else any_object_colour()
    face = cv2.rectangle(np.empty((height, width, 3), np.uint8), (0, 0), (width, height), body, -1)
    if kind == 'panel':
        face = cv2.resize(pick(assets.gadgets), (width, height))
    elif kind == 'keys':
        step, keys = whole(7, 11), dark()
        for x, y in np.ndindex((width - 6) // step, int((height - 6) * pick([1, 0.6])) // step):
            face[4 + y * step : 2 + (y + 1) * step, 4 + x * step : 2 + (x + 1) * step] = keys
    elif chance(0.5):
        cv2.circle(face, (whole(10, 110), whole(10, height - 10)), whole(2, 7), any_object_colour(), -1)
    sheen = cv2.convertScaleAbs(clouds(width, height, 3, 2), alpha=between(0, 35))
    alpha = np.full((height, width), 255, np.uint8)
    round_corners(alpha, whole(2, 12))
    sprite = np.dstack([cv2.add(face, cv2.merge([sheen] * 3)), alpha])
    image, mask = canvas.warped(sprite, place @ centred(0, 0, 1.5, 1.5 * height / width))
    lay(canvas, mask, image)


def any_clutter(canvas: Canvas, assets: Assets, place: np.ndarray) -> None:
    weighted({cut_out: 5, pen: 2, cable: 2, crockery: 2, gadget: 3})(canvas, assets, place)


class Hand:
    """Holds an edge that runs along the y axis of `place`, with the page towards +x."""

    def __init__(self, place: np.ndarray):
        self.place = place
        self.skin = colour(hue=(0.02, 0.09), saturation=(0.22, 0.6), value=(0.35, 0.95))

    def _lay(self, canvas: Canvas, mask: np.ndarray) -> None:
        blur = canvas.side // 24
        roundness = cv2.convertScaleAbs(cv2.blur(mask, (blur, blur)), alpha=0.5, beta=127)
        lay(canvas, mask, cv2.merge([cv2.convertScaleAbs(roundness, alpha=part / 255) for part in self.skin]), 0.008)

    def under(self, canvas: Canvas) -> None:
        mask = canvas.strokes(self.place, [[(-0.1, 0.25), (-1.5, between(0, 2.5))]], 0.45)
        reach = between(0.3, 1.2)
        fingers = [[(0, 0.1 * finger), (reach * between(0.8, 1), 0.2 * finger - 0.5)] for finger in range(4)]
        self._lay(canvas, canvas.strokes(self.place, fingers, 0.15, mask))

    def over(self, canvas: Canvas) -> None:
        count = pick([1, 1, 1, 2, 4])
        tip = (between(0.02, 0.25), between(-0.2, 0.1))
        fingers = [[(-0.45, 0.3 + 0.15 * finger), (tip[0], tip[1] + 0.19 * finger)] for finger in range(count)]
        self._lay(canvas, canvas.strokes(self.place, fingers, between(0.13, 0.2)))
