"""Writes labelled scenes that training never saw, for score.ts: samples.py WORK_FOLDER SEED COUNT FOLDER."""
import json
import sys
from pathlib import Path

import cv2
import numpy as np

from scenes import chance
from scenes.assets import Assets
from scenes.scene import Stock, shoot

SIDE = 768


def write_samples(assets: Assets, seed: int, count: int, folder: Path) -> None:
    chance.seed(seed)
    stock = Stock(assets, count)
    labels = []
    while len(labels) < count:
        shot = shoot(stock, SIDE, close_up=False)
        # Nothing could tell where the corners of a page that overflows the frame are.
        if shot.corners is not None and (np.abs(shot.corners - 0.5).max(axis=1) > 0.5).sum() > 1:
            continue
        size = (round(SIDE * shot.aspect), SIDE)
        image = cv2.resize(shot.image, size, interpolation=cv2.INTER_AREA)
        file = f'{len(labels):04}.jpg'
        cv2.imwrite(str(folder / file), image + np.random.normal(0, 2, image.shape), [cv2.IMWRITE_JPEG_QUALITY, 85])
        corners = None if shot.corners is None else (shot.corners * size).round(2).tolist()
        labels.append({'file': file, 'group': shot.kind, 'corners': corners})
    (folder / 'labels.json').write_text(json.dumps(labels))


if __name__ == '__main__':
    work, first_seed, sample_count, out = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]), Path(sys.argv[4])
    out.mkdir(parents=True, exist_ok=True)
    chance.seed(0)
    write_samples(Assets(work / 'packages'), first_seed, sample_count, out)
