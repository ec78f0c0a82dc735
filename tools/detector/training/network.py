"""The network that marks the page, and the file that vision/page/model.cpp reads it from."""
import struct
from typing import NamedTuple, Optional

import torch
from torch import nn
from torch.nn import functional

INPUT_CHANNELS = 8
# Both as in vision/page/model.h.
ACTIVATION_ONE = 128
WEIGHT_ONE = 4096


class Layer(NamedTuple):
    name: str
    source: str
    channels: int
    kernel: int = 3
    stride: int = 1
    # Added before the rectifier, and doubled in size first if it is smaller.
    addend: Optional[str] = None


# A U-Net, named by the side of each layer. Plain convolutions, because they train far faster than separable ones.
LAYERS = [
    Layer('down32', 'input', 32, stride=2),
    Layer('down16', 'down32', 32, stride=2),
    Layer('seen16', 'down16', 32, addend='down16'),
    Layer('down8', 'seen16', 64, stride=2),
    Layer('seen8', 'down8', 64, addend='down8'),
    Layer('down4', 'seen8', 64, stride=2),
    Layer('seen4', 'down4', 64, addend='down4'),
    Layer('whole4', 'seen4', 64, addend='seen4'),
    Layer('up8', 'seen8', 64, kernel=1, addend='whole4'),
    Layer('mixed8', 'up8', 64, addend='up8'),
    Layer('slim8', 'mixed8', 32),
    Layer('up16', 'seen16', 32, kernel=1, addend='slim8'),
    Layer('mixed16', 'up16', 32, addend='up16'),
    Layer('slim16', 'mixed16', 16),
    Layer('up32', 'down32', 16, kernel=1, addend='slim16'),
    Layer('mixed32', 'up32', 16, addend='up32'),
    # The first channel is the mask. Kernels work on 16 channels at a time.
    Layer('mask', 'mixed32', 16, kernel=1),
]


def _feature_kernel() -> torch.Tensor:
    kernel = torch.zeros(INPUT_CHANNELS, 4, 2, 2)
    kernel[:4, 0] = torch.tensor([[0.5, 0.5, 0.5, 0.5], [-2, 2, -2, 2], [-2, -2, 2, 2], [2, -2, -2, 2]]).view(4, 2, 2)
    kernel[4, 1] = kernel[5, 2] = 1.5
    kernel[6, 3] = 1 / 4
    return kernel / ACTIVATION_ONE


FEATURE_KERNEL = _feature_kernel()
FEATURE_BIAS = torch.tensor([-2.0, 0, 0, 0, -6, -6, 0, 0])
FROM_CENTRE = ((2 * torch.arange(64) - 63) ** 2) / (32 * ACTIVATION_ONE)


def features(pixels: torch.Tensor) -> torch.Tensor:
    """From bytes of Y, Cb, Cr and "in the frame" to the eight channels of vision/page/network_input.cpp."""
    cells = functional.conv2d(pixels.permute(0, 3, 1, 2).float(), FEATURE_KERNEL, FEATURE_BIAS, stride=2)
    inside = (cells[:, 6:7] > 1).float()
    cells[:, 6] = 1
    cells[:, 7] = FROM_CENTRE[:, None] + FROM_CENTRE
    return cells.mul_(inside)


def _convolve(convolution: nn.Conv2d, value: torch.Tensor) -> torch.Tensor:
    if convolution.kernel_size != (1, 1):
        return convolution(value)
    # PyTorch 1.13 gives a 1 by 1 convolution's gradient the wrong memory layout, which doubles the cost of a step.
    return functional.linear(value.permute(0, 2, 3, 1), convolution.weight.flatten(1), convolution.bias).permute(
        0, 3, 1, 2
    )


class Network(nn.Module):
    def __init__(self):
        super().__init__()
        self.convolutions, self.norms = nn.ModuleDict(), nn.ModuleDict()
        channels = {'input': INPUT_CHANNELS}
        for layer in LAYERS:
            channels[layer.name] = layer.channels
            self.convolutions[layer.name] = nn.Conv2d(
                channels[layer.source],
                layer.channels,
                layer.kernel,
                layer.stride,
                layer.kernel // 2,
                bias=layer is LAYERS[-1],
            )
            if layer is not LAYERS[-1]:
                self.norms[layer.name] = nn.BatchNorm2d(layer.channels, momentum=0.03)
                nn.init.constant_(self.norms[layer.name].weight, 0.4 if layer.addend == layer.source else 1)
        # Only for training: a coarse mask gives the deep layers a lesson of their own.
        self.coarse = nn.Conv2d(32, 1, 1)

    def forward(self, image: torch.Tensor) -> tuple:
        outputs = {'input': image}
        for layer in LAYERS[:-1]:
            value = self.norms[layer.name](_convolve(self.convolutions[layer.name], outputs[layer.source]))
            if layer.addend:
                addend = outputs[layer.addend]
                value += addend if addend.shape == value.shape else functional.interpolate(addend, scale_factor=2)
            outputs[layer.name] = functional.relu(value, inplace=True)
        return (
            _convolve(self.convolutions['mask'], outputs['mixed32'])[:, 0],
            _convolve(self.coarse, outputs['slim8'])[:, 0],
        )

    @torch.no_grad()
    def _folded(self, name: str) -> tuple:
        convolution = self.convolutions[name]
        if name not in self.norms:
            only_first = torch.eye(convolution.out_channels)[0]
            return convolution.weight * only_first[:, None, None, None], convolution.bias * only_first
        norm = self.norms[name]
        gain = norm.weight / (norm.running_var + norm.eps).sqrt()
        return convolution.weight * gain[:, None, None, None], norm.bias - norm.running_mean * gain

    def to_bytes(self) -> bytes:
        """docs/detector.md describes the format."""
        numbers = {name: number for number, name in enumerate(['input'] + [layer.name for layer in LAYERS])}
        parts = [b'TLPM', struct.pack('<BB', 1, len(LAYERS))]
        for layer in LAYERS:
            parts.append(
                struct.pack(
                    '<5B',
                    numbers[layer.source],
                    numbers.get(layer.addend, 0),
                    layer.channels,
                    layer.kernel,
                    layer.stride,
                )
            )
            for weights, bias in zip(*self._folded(layer.name)):
                largest = max(1, round(weights.abs().max().item() * WEIGHT_ONE))
                steps = (weights.permute(1, 2, 0) * (127 * WEIGHT_ONE / largest)).round().clamp(-127, 127)
                parts.append(struct.pack('<hh', largest, round(bias.item() * ACTIVATION_ONE)))
                parts.append(steps.to(torch.int8).contiguous().numpy().tobytes())
        return b''.join(parts)
