#include <libyuv.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <opencv2/imgproc.hpp>

#include "rows.h"

namespace twinlens::bench {
namespace {

const bool kOnOneThread = (cv::setNumThreads(0), true);

cv::Mat matOf(RgbaImage& image) { return {image.height, image.width, CV_8UC4, image.bytes.data()}; }

double meanDifference(const cv::Mat& a, const cv::Mat& b) {
  return cv::norm(a, b, cv::NORM_L1) / static_cast<double>(a.total() * a.channels());
}

/** The histogram and sharpness of a quarter-size luma image. It is spared the motion, which ours also measures. */
struct PeerAnalysis {
  static constexpr int kBandRows = 8;

  cv::Mat luma = cv::Mat(270, 480, CV_8U);
  cv::Mat quarter = cv::Mat(270, 480, CV_8UC4);
  cv::Mat grey = cv::Mat(kBandRows, 1920, CV_8U);
  cv::Mat histogram;
  cv::Mat difference;
  double sharpness = 0;

  void shrink(const uint8_t* plane, int stride, int top, int rows) {
    libyuv::ScalePlane(plane, stride, 1920, rows, luma.ptr(top / 4), 480, 480, rows / 4, libyuv::kFilterBox);
  }

  /** A few rows at a time stay in the cache between the two steps. */
  void greyThenShrink(const FrameView& frame) {
    for (int top = 0; top < frame.height; top += kBandRows) {
      libyuv::ABGRToJ400(frame.row(top), static_cast<int>(frame.strideBytes), grey.data, 1920, 1920, kBandRows);
      shrink(grey.data, 1920, top, kBandRows);
    }
  }

  void shrinkThenGrey(const FrameView& frame) {
    libyuv::ARGBScale(frame.data, static_cast<int>(frame.strideBytes), 1920, 1080, quarter.data, 480 * 4, 480, 270,
                      libyuv::kFilterBox);
    libyuv::ABGRToJ400(quarter.data, 480 * 4, luma.data, 480, 480, 270);
  }

  void measure() {
    const int channel = 0;
    const int bins = 64;
    const float levels[] = {0, 256};
    const float* range = levels;
    cv::calcHist(&luma, 1, &channel, cv::noArray(), histogram, 1, &bins, &range);
    sharpness = std::min(abruptness(1), abruptness(luma.cols));
  }

  // On one long row, and with the second difference had from two first ones: both save OpenCV time.
  double abruptness(int step) {
    const int count = static_cast<int>(luma.total()) - 2 * step;
    const auto energy = [&](int apart) {
      cv::absdiff(cv::Mat(1, count, CV_8U, luma.data), cv::Mat(1, count, CV_8U, luma.data + apart), difference);
      return difference.dot(difference) / count;
    };
    const double slope = energy(step);
    return std::sqrt((4 * slope - energy(2 * step) - 1.0 / 2) / (slope - 1.0 / 6)) / 2;
  }

  /** Within a level and a half, because libyuv rounds up each time that it halves RGBA. */
  bool agreesWith(const Stream& ours) const {
    double surplus = 0;
    double levelsMoved = 0;
    for (int bin = 0; bin < 64; bin++) {
      surplus += static_cast<double>(histogram.at<float>(bin)) - ours.analysis.histogram[bin];
      levelsMoved += 4 * std::abs(surplus) / static_cast<double>(luma.total());
    }
    const cv::Mat ourLuma(270, 480, CV_8U, const_cast<uint8_t*>(ours.analyser.luma().row(0)));
    return meanDifference(luma, ourLuma) < 1.5 && levelsMoved < 1.5 &&
           std::abs(sharpness - ours.analysis.sharpness) < 0.02;
  }
};

/** `change` gets the page, and a spare image of its size that it may use as it likes. */
Peer pagePeer(Scan& scan, const std::string& name, const std::function<void(cv::Mat&, cv::Mat&)>& change) {
  const auto run = [&scan, change, spare = std::make_shared<cv::Mat>()] {
    scan.scratch.bytes = scan.page.bytes;
    cv::Mat page = matOf(scan.scratch);
    change(page, *spare);
  };
  return {name, {run}, {}};
}

void evenOutAndSharpen(cv::Mat& page, cv::Mat& spare) {
  cv::Mat white;
  cv::resize(page, white, {}, 1.0 / 16, 1.0 / 16, cv::INTER_AREA);
  cv::dilate(white, white, cv::Mat(), {-1, -1}, 3);
  cv::medianBlur(white, white, 5);
  cv::GaussianBlur(page, spare, {3, 3}, 0);
  cv::addWeighted(page, 2, spare, -1, 0, page);
  cv::resize(white, spare, page.size());
  cv::divide(page, spare, page, 255);
}

void toGreyAndBack(cv::Mat& page, cv::Mat& spare) {
  cv::cvtColor(page, spare, cv::COLOR_RGBA2GRAY);
  cv::cvtColor(spare, page, cv::COLOR_GRAY2RGBA);
}

/** OpenCV has no three-dimensional table. A matrix and a curve for each channel come nearest. */
void mixAndCurve(cv::Mat& page, cv::Mat& spare) {
  cv::transform(page, spare, cv::Matx44f(0.8F, 0.1F, 0.1F, 0, 0.1F, 0.8F, 0.1F, 0, 0.1F, 0.1F, 0.8F, 0, 0, 0, 0, 1));
  cv::LUT(spare, cv::Mat(1, 256, CV_8UC4, cv::Scalar::all(128)), page);
}

}  // namespace

Peer analysisPeer(const Stream& stream) {
  const auto peer = std::make_shared<PeerAnalysis>();
  const FrameView frame = stream.frame;
  const auto measuring = [peer](const Work& shrink) -> Work {
    return [peer, shrink] {
      shrink();
      peer->measure();
    };
  };
  const std::vector<Work> fromLuma{
      measuring([=] { peer->shrink(frame.data, static_cast<int>(frame.strideBytes), 0, frame.height); })};
  const std::vector<Work> fromRgba{measuring([=] { peer->greyThenShrink(frame); }),
                                   measuring([=] { peer->shrinkThenGrey(frame); })};
  return {"libyuv and OpenCV", frame.format == PixelFormat::Rgba ? fromRgba : fromLuma,
          [&stream, peer] { return peer->agreesWith(stream); }};
}

Peer rectifyPeer(Scan& scan) {
  const cv::Mat page(scan.page.height, scan.page.width, CV_8UC4);
  const cv::Size2f size = page.size();
  // OpenCV puts a pixel's centre on whole numbers.
  const cv::Point2f half(0.5, 0.5);
  std::vector<cv::Point2f> onPage{{0, 0}, {size.width, 0}, {size.width, size.height}, {0, size.height}};
  std::vector<cv::Point2f> inPhoto;
  for (int corner = 0; corner < 4; corner++) {
    onPage[corner] -= half;
    inPhoto.push_back(cv::Point2f(cv::Point2d(scan.corners[corner].x, scan.corners[corner].y)) - half);
  }
  const auto warp = [&scan, page, matrix = cv::getPerspectiveTransform(onPage, inPhoto)] {
    cv::warpPerspective(matOf(scan.photo), page, matrix, page.size(), cv::INTER_LINEAR | cv::WARP_INVERSE_MAP);
  };
  return {"OpenCV warpPerspective", {warp}, [&scan, page] { return meanDifference(page, matOf(scan.page)) < 0.5; }};
}

Peer colourFilterPeer(Scan& scan) { return pagePeer(scan, "OpenCV blur and divide", evenOutAndSharpen); }
Peer greyFilterPeer(Scan& scan) { return pagePeer(scan, "OpenCV cvtColor", toGreyAndBack); }
Peer lookPeer(Scan& scan) { return pagePeer(scan, "OpenCV transform and LUT", mixAndCurve); }

}  // namespace twinlens::bench
