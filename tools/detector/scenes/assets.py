"""Photos, textures, cut-outs and fonts, read from unpacked Debian packages."""
import re
import string
import zipfile
from pathlib import Path

import cv2
import numpy as np

from .chance import between, chance, pick, whole

GROUND = re.compile(r'wood|carpet|floor|textil|tile|table|marble|wallpaper|concrete|cloth|tex_(material|nature)/')
NOT_GROUND = re.compile(r'sign|advert|poster|book|paper[^_0-9]|board|box|tex_(common|pics|shop|misc|lights|anim)/')
SHADER_MAP = re.compile(r'_(nm|gm|sm|rm)\.')
FLAT_STAMP = re.compile(r'symbols|roadsigns|flags')
LINE_HEIGHT = 32


def _fit(image: np.ndarray, side: int) -> np.ndarray:
    factor = min(1, side / max(image.shape[:2]))
    return cv2.resize(image, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA)


def _lettering(font_file: Path) -> np.ndarray:
    """One long line of nonsense words, as ink coverage."""
    font = cv2.freetype.createFreeType2()
    font.loadFontData(str(font_file), 0)
    letters = string.ascii_uppercase + string.digits * 2 if chance(0.3) else 'eeettaaooiinnsshrdlcumwfgypbvk'
    words = ' '.join(''.join(pick(letters) for _ in range(whole(2, 9))) for _ in range(110))
    line = np.zeros((LINE_HEIGHT, 6000, 3), np.uint8)
    font.putText(line, words, (0, 24), 28, (255, 255, 255), -1, cv2.LINE_AA, True)
    return line[:, :, 0].copy()


class Assets:
    def __init__(self, packages: Path):
        self.grounds, self.walls, self.pictures, self.gadgets = [], [], [], []
        self._read_textures(next(packages.rglob('0textures.pk3')))
        for photo in sorted(packages.rglob('*.jpg')):
            self.pictures += [_fit(cv2.imread(str(photo), cv2.IMREAD_REDUCED_COLOR_4), 512)] * 3
        stamps = [path for path in sorted(packages.rglob('stamps/**/*.png')) if not FLAT_STAMP.search(str(path))]
        cut_outs = [cv2.imread(str(path), cv2.IMREAD_UNCHANGED) for path in stamps]
        self.cut_outs = [_fit(image, 128) for image in cut_outs if image.shape[2:] == (4,) and image.dtype == np.uint8]
        self.print_lines = [_lettering(path) for path in sorted(packages.rglob('*.ttf'))]
        self.script_lines = [_lettering(path) for path in sorted(packages.rglob('*.otf'))]

    def _read_textures(self, archive: Path) -> None:
        textures = zipfile.ZipFile(archive)
        for name in sorted(textures.namelist()):
            if not name.endswith(('.jpg', '.png')) or SHADER_MAP.search(name):
                continue
            image = cv2.imdecode(np.frombuffer(textures.read(name), np.uint8), cv2.IMREAD_COLOR)
            if min(image.shape[:2]) < 64 or image.std(axis=(0, 1)).max() < 2:
                continue
            if 'tex_pics/' in name or 'advert' in name:
                self.pictures.append(_fit(image, 256))
            elif 'tex_tech/' in name:
                self.gadgets.append(_fit(image, 128))
            elif not NOT_GROUND.search(name):
                (self.grounds if GROUND.search(name) else self.walls).append(_fit(image, 384))

    def lettering(self, size: int, script: bool) -> np.ndarray:
        source = pick(self.script_lines if script else self.print_lines)
        start = whole(0, source.shape[1] // 3)
        part = source[:, start : start + 420 * LINE_HEIGHT // size]
        return cv2.resize(part, (part.shape[1] * size // LINE_HEIGHT, size), interpolation=cv2.INTER_AREA)

    def picture(self, width: int, height: int) -> np.ndarray:
        source = pick(self.pictures)
        rows, columns = (int(side * between(0.5, 1)) for side in source.shape[:2])
        top, left = whole(0, source.shape[0] - rows), whole(0, source.shape[1] - columns)
        return cv2.resize(source[top : top + rows, left : left + columns], (width, height))
