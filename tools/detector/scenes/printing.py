"""What is printed or written on pages, receipts, cards and notebooks."""
import cv2
import numpy as np

from .assets import Assets
from .chance import between, chance, colour, dark, pale, pick, scale, weighted, whole

WHITE = (255, 255, 255)


class Print:
    """Boxes are (left, top, right, bottom) in pixels."""

    def __init__(self, assets: Assets, width: int, height: int, ground=WHITE):
        self.assets = assets
        self.width, self.height = width, height
        self.image = np.empty((height, width, 3), np.uint8)
        cv2.rectangle(self.image, (0, 0), (width, height), ground, -1)
        self.ink = dark() if sum(ground) > 380 else pale()
        self.strength = between(0.22, 1)

    def area(self, box) -> np.ndarray:
        left, top, right, bottom = (max(0, int(edge)) for edge in box)
        return self.image[top:bottom, left:right]

    def text(self, box, size: float, leading=1.2, ragged=0.2, script=False, ink=None, columns=False) -> None:
        area = self.area(box)
        rows, width = area.shape[:2]
        size = max(2, int(size))
        if rows < size or width < 4:
            return
        line = self.assets.lettering(size, script)
        width = min(width, line.shape[1])
        cover = np.zeros(area.shape[:2], np.float32)
        centred = chance(0.15)
        for top in np.arange(0, rows - size + 0.5, size * leading).astype(int):
            if chance(0.08):
                continue
            length = int(width * between(0.15, 1)) if chance(ragged) else width
            start, left = whole(0, line.shape[1] - length), (width - length) // 2 if centred else 0
            cover[top : top + size, left : left + length] = line[:, start : start + length]
            if columns:
                cover[top : top + size, int(width * between(0.25, 0.7)) : int(width * 0.78)] = 0
        cover = np.minimum(cover * (self.strength * 1.4 / 255), 1)
        area[:] = cv2.blendLinear(np.full_like(area, ink or self.ink), area, cover, 1 - cover)

    def fill(self, box, fill, thickness=-1) -> None:
        left, top, right, bottom = map(int, box)
        cv2.rectangle(self.image, (left, top), (right, bottom), fill, thickness)

    def picture(self, box) -> None:
        area = self.area(box)
        if area.size:
            area[:] = self.assets.picture(area.shape[1], area.shape[0])

    def rules(self, box, row_step: float, column_step: float, ink) -> None:
        left, top, right, bottom = box
        for y in np.arange(top, bottom, row_step):
            self.fill((left, y, right, y), ink)
        for x in np.arange(left, right, column_step) if column_step else ():
            self.fill((x, top, x, bottom), ink)

    def table(self, box, size: float) -> None:
        ink = (between(20, 190),) * 3
        if chance(0.4):
            self.fill(
                box if chance(0.4) else (*box[:3], box[1] + 2 * size), colour(saturation=(0, 0.5), value=(0.6, 1))
            )
        self.text(box, size, between(1.3, 3), 0.7, columns=True)
        self.rules(box, size * between(1.5, 5), (box[2] - box[0]) / between(1, 7), ink)
        self.fill(box, ink, whole(1, 2))

    def code(self, box) -> None:
        area = self.area(box)
        if area.size:
            bits = np.random.randint(0, 2, (pick([1, 1, 21]), whole(21, 60), 1), np.uint8) * 220 + 30
            area[:] = cv2.resize(bits, area.shape[1::-1], interpolation=cv2.INTER_NEAREST)[:, :, None]

    def doodle(self, box, ink) -> None:
        points = np.random.uniform(box[:2], box[2:], (whole(2, 7), 2)).astype(np.int32)
        cv2.polylines(self.image, [points], False, ink, 1, cv2.LINE_AA)

    def somewhere(self, smallest: float, largest: float) -> tuple:
        width, height = (side * between(smallest, largest) for side in (self.width, self.height))
        left, top = between(0, self.width - width), between(0, self.height - height)
        return left, top, left + width, top + height

    def margins(self, low: float, high: float) -> tuple:
        side, end = self.width * between(low, high), min(self.width, self.height) * between(low, high * 1.3)
        return side, end, self.width - side, self.height - end

    def blocks(self, box, size: float, kinds: dict) -> None:
        left, top, right, bottom = box
        while top < bottom - size:
            end = min(bottom, top + self.height * scale(0.05, 0.6))
            block = (left, top, right, end)
            kind = weighted(kinds)
            if kind == 'text':
                self.text(block, size, between(1, 1.8))
            elif kind == 'heading':
                end = min(bottom, top + size * 4)
                self.text((left, top, right, end), size * between(1.5, 3.5), ragged=1, ink=pick([None, colour()]))
            elif kind == 'table':
                self.table(block, size)
            elif kind == 'picture':
                self.picture((left, top, right - (right - left) * pick([0, between(0, 0.6)]), end))
            elif kind == 'panel':
                self.fill(block, colour(value=(0.2, 1)))
                self.text((left + 4, top + 4, right - 4, end), size * between(1, 2), ink=pick([WHITE, dark()]))
            top = end + size * between(0.3, 3)

    def bleed(self) -> None:
        """Colour out to the edge, whose inner border is often stronger than the page's own."""
        depth = scale(0.04, 0.5)
        width, height = self.width, self.height
        box = pick(
            [
                (0, 0, width, height * depth),
                (0, height * (1 - depth), width, height),
                (0, 0, width * depth, height),
                (0, 0, width, height * depth),
            ]
        )
        if chance(0.35):
            self.picture(box)
        else:
            self.fill(box, colour())
        self.text((box[0] + 12, box[1] + 5, box[2] - 12, box[3] - 3), between(6, 24), 1.6, 0.9, ink=WHITE)


def document(assets: Assets, width: int, height: int, ground=WHITE) -> Print:
    sheet = Print(assets, width, height, ground)
    left, top, right, bottom = sheet.margins(0.03, 0.15)
    if chance(0.25):
        bottom = top + (bottom - top) * between(0.05, 0.8)
    kinds = pick(
        [
            {'text': 8, 'heading': 1, 'gap': 1},
            {'table': 4, 'text': 2, 'heading': 1, 'gap': 1},
            {'text': 5, 'heading': 2, 'table': 1, 'picture': 2, 'panel': 1, 'gap': 1},
        ]
    )
    columns, size = weighted({1: 7, 2: 2, 3: 1}), scale(3, 9)
    step = (right - left + 6) / columns
    for column in range(columns):
        sheet.blocks((left + column * step, top, left + (column + 1) * step - 6, bottom), size, kinds)
    if chance(0.12):
        sheet.fill(sheet.margins(0.02, 0.09), pick([dark(), colour()]), whole(1, 4))
    if chance(0.15):
        sheet.code(sheet.somewhere(0.06, 0.2))
    if chance(0.2):
        sheet.doodle(sheet.somewhere(0.1, 0.3), colour(saturation=(0.6, 1), value=(0.3, 0.8)))
    return sheet


def brochure(assets: Assets, width: int, height: int) -> Print:
    sheet = document(assets, width, height, colour() if chance(0.35) else WHITE)
    for _ in range(whole(1, 2)):
        sheet.bleed()
    return sheet


def cover(assets: Assets, width: int, height: int) -> Print:
    """A book's cover, or a card."""
    sheet = Print(assets, width, height, pick([colour(), pale(), colour(saturation=(0, 0.4), value=(0.7, 1))]))
    sheet.strength = 1
    if chance(0.5):
        picture = assets.picture(width, height)
        share = pick([1, between(0.1, 0.5)])
        sheet.image = cv2.addWeighted(picture, share, sheet.image, 1 - share, 0)
    if chance(0.4):
        sheet.bleed()
    if chance(0.6):
        sheet.picture(sheet.somewhere(0.2, 0.55))
    for _ in range(whole(2, 4)):
        sheet.text(sheet.somewhere(0.3, 0.85), scale(7, 30), between(1.1, 2.2), 0.7)
    return sheet


def receipt(assets: Assets, width: int, height: int) -> Print:
    sheet = Print(assets, width, height)
    sheet.strength = between(0.2, 1)
    left, top, right, bottom = sheet.margins(0.03, 0.14)
    top, bottom = top + height * between(0, 0.12), bottom - height * between(0, 0.15)
    size = width / between(10, 26)
    if chance(0.15):
        for x in pick([(0,), (0, width * 0.93)]):
            sheet.fill((x, 0, x + width * 0.07, height), colour(saturation=(0.2, 0.8), value=(0.7, 1)))
    while top < bottom - size:
        end = min(bottom, top + size * between(2, 12))
        block = (left, top, right, end)
        kind = weighted({'items': 8, 'large': 1.5, 'code': 0.7, 'logo': 0.5, 'blurred': 1.5, 'gap': 1})
        if kind == 'code':
            sheet.code((left + width * 0.15, top, right - width * 0.15, min(end, top + width * 0.4)))
        elif kind == 'logo':
            sheet.picture((width * 0.3, top, width * 0.7, min(end, top + width * 0.3)))
        elif kind != 'gap':
            sheet.text(block, size * (1.8 if kind == 'large' else 1), between(1, 1.6), 0.4, columns=chance(0.6))
        if kind == 'blurred' and sheet.area(block).size:
            sheet.area(block)[:] = cv2.blur(sheet.area(block), (13, 13))
        if chance(0.4):
            sheet.fill((left, end, right, end), (between(60, 200),) * 3)
        top = end + size * between(0.3, 1.5)
    return sheet


def notes(assets: Assets, width: int, height: int) -> Print:
    sheet = Print(assets, width, height)
    step = between(6, 14)
    ruling = colour(hue=(0.5, 0.7), saturation=(0, 0.25), value=(0.65, 0.95))
    box = pick([(0, 0, width, height), (0, height * 0.1, width, height * 0.96), sheet.margins(0.03, 0.08)])
    if chance(0.8):
        sheet.rules(box, step, step if chance(0.3) else 0, ruling)
    if chance(0.4):
        x = width * pick([between(0.06, 0.2), between(0.8, 0.94)])
        sheet.fill((x, 0, x, height), colour(hue=(-0.05, 0.02), saturation=(0.2, 0.6), value=(0.8, 1)))
    pen = pick([dark(), colour(hue=(0.58, 0.72), saturation=(0.5, 0.9), value=(0.3, 0.8))])
    left, top, right, bottom = sheet.margins(0.03, 0.14)
    if chance(0.9):
        sheet.text(
            (left, top, right, bottom * between(0.4, 1)), step * between(0.8, 1.5), between(1, 2), 0.6, True, pen
        )
    for _ in range(pick([0, 0, 2, 6])):
        sheet.doodle(sheet.somewhere(0.1, 0.6), pen)
    return sheet
