#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <string>

#include "vision/look/apply_look.h"
#include "vision/look/built_in_looks.h"
#include "vision/look/cube_file.h"
#include "vision/look/exif_thumbnail.h"

using namespace twinlens;

namespace {

using Levels = std::array<int, 3>;

Look lookOf(ColourTable table, float strength = 1) {
  return {std::make_shared<ColourTable>(std::move(table)), strength};
}

Levels through(const Look& look, Levels in) {
  uint8_t pixel[4] = {static_cast<uint8_t>(in[0]), static_cast<uint8_t>(in[1]), static_cast<uint8_t>(in[2]), 255};
  applyLook(look, {pixel, 1, 1, 4});
  return {pixel[0], pixel[1], pixel[2]};
}

CubeFile cube(const std::string& text) { return readCube(reinterpret_cast<const uint8_t*>(text.data()), text.size()); }

std::string problemOf(const std::string& text) {
  try {
    cube(text);
    return "none";
  } catch (const CubeError& error) {
    return error.what() + (" " + std::to_string(error.line));
  }
}

/** Red becomes green, green blue and blue red. */
std::string turningRows(int size) {
  std::string rows;
  const auto at = [&](int step) { return std::to_string(step % size / (size - 1.0)); };
  for (int point = 0; point < size * size * size; point++) {
    rows += at(point / size / size) + " " + at(point) + " " + at(point / size) + "\n";
  }
  return rows;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

void checkNear(Levels actual, Levels expected) {
  for (int channel = 0; channel < 3; channel++) {
    CHECK(std::abs(actual[channel] - expected[channel]) <= 1);
  }
}

}  // namespace

TEST_CASE("eachBuiltInLookDoesWhatItsNameSays") {
  const auto with = [](const char* name, Levels in) { return through(lookOf(builtInLook(name)), in); };
  checkNear(with("natural", {200, 31, 99}), {200, 31, 99});
  CHECK(with("mono", {200, 31, 99}) == Levels{89, 89, 89});
  CHECK(with("vivid", {160, 120, 100})[0] - with("vivid", {160, 120, 100})[2] > 80);
  CHECK(with("warm", {128, 128, 128})[0] - with("warm", {128, 128, 128})[2] > 20);
  CHECK(with("cool", {128, 128, 128})[2] - with("cool", {128, 128, 128})[0] > 20);
  CHECK(with("film", {0, 0, 0})[1] > 10);
  CHECK(through(lookOf(builtInLook("mono"), 0), {200, 31, 99}) == Levels{200, 31, 99});
  CHECK_THROWS_WITH(builtInLook("sepia"), "Unknown look sepia; the looks are natural, mono, vivid, warm, cool, film");
}

TEST_CASE("aStoredLookComesBackAndADamagedOneIsRefused") {
  const std::vector<uint8_t> bytes = builtInLook("film").toBytes();
  CHECK(ColourTable::fromBytes(bytes.data(), bytes.size()).toBytes() == bytes);
  CHECK_THROWS(ColourTable::fromBytes(bytes.data(), bytes.size() - 1));
  CHECK_THROWS(ColourTable::fromBytes(nullptr, 0));
  // The version, the size and the first cell.
  for (const int at : {4, 5, 6}) {
    std::vector<uint8_t> damaged = bytes;
    damaged[at] = 16;
    CHECK_THROWS(ColourTable::fromBytes(damaged.data(), damaged.size()));
  }
}

TEST_CASE("readsCubesOfTheUsualSizes") {
  for (const int size : {2, 17, 33, 65}) {
    checkNear(
        through(lookOf(cube("LUT_3D_SIZE " + std::to_string(size) + "\n" + turningRows(size)).table), {200, 31, 99}),
        {99, 200, 31});
  }
}

TEST_CASE("readsACubeHoweverItWasSaved") {
  const std::string plain = "# Made by hand\nTITLE \"No. #1 \xE6\x9A\x96\"\n\nLUT_3D_SIZE 3\n" + turningRows(3);
  std::string little;
  std::string big;
  for (const char letter : replaced(plain, "\xE6\x9A\x96", "@")) {
    little += letter == '@' ? "\x96\x66" : std::string{letter, 0};
    big += letter == '@' ? "\x66\x96" : std::string{0, letter};
  }
  for (const std::string& text :
       {plain, "\xEF\xBB\xBF" + plain, replaced(plain, "\n", "\r\n"), replaced(plain, "\n", "\r"), "\xFF\xFE" + little,
        "\xFE\xFF" + big, little, plain.substr(0, plain.size() - 1), replaced(plain, "0 ", "0\t  "),
        replaced(plain, "0\n", "0 # note\n  "), replaced(plain, "0.500000", "+5e-1"), replaced(plain, "0.5", ".5"),
        replaced(plain, "LUT_3D_SIZE", "lut_3d_size")}) {
    const CubeFile file = cube(text);
    CHECK(file.title == "No. #1 \xE6\x9A\x96");
    CHECK(file.table.toBytes() == cube(plain).table.toBytes());
  }
  CHECK(cube(replaced(plain, "\xE6\x9A\x96", "\xE9t\xE9")).title.empty());
}

TEST_CASE("followsACubesDomainAndIts1dTable") {
  const auto with = [](const std::string& text) { return through(lookOf(cube(text).table), {200, 31, 100}); };
  const std::string rows = "LUT_3D_SIZE 2\n" + turningRows(2);
  checkNear(with("DOMAIN_MIN 0 0 -1\nDOMAIN_MAX 2 0.1 1\n" + rows), {178, 100, 255});
  checkNear(with("LUT_3D_INPUT_RANGE 0 2\n" + rows), {50, 100, 16});
  checkNear(with("LUT_1D_SIZE 3\n1 0 0\n0.5 1 0\n0 1 1\n"), {55, 62, 0});
  checkNear(with("LUT_1D_SIZE 2\nLUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 100\n100 100 100\n0 0 0\n" + turningRows(2)),
            {155, 55, 224});
  checkNear(with("LUT_IN_VIDEO_RANGE\n" + rows), {102, 187, 42});
  checkNear(with("LUT_IN_VIDEO_RANGE\nLUT_OUT_VIDEO_RANGE\n" + rows), {100, 200, 31});
}

TEST_CASE("namesTheLineOfAMalformedCube") {
  CHECK(problemOf("") == "noSize 1");
  CHECK(problemOf("# note\n0 0 0\n") == "noSize 2");
  CHECK(problemOf("\x89PNG\r\n") == "unknownLine 1");
  CHECK(problemOf("\r\n\r\nLUT_3D_SIZE 66\r\n") == "badSize 3");
  CHECK(problemOf("LUT_3D_SIZE 4294967298") == "badSize 1");
  CHECK(problemOf("LUT_3D_SIZE 2.5") == "badSize 1");
  CHECK(problemOf("LUT_1D_SIZE 1") == "badSize 1");
  CHECK(problemOf("LUT_1D_SIZE 2\n0 0 0\nLUT_3D_SIZE 2") == "secondSize 3");
  CHECK(problemOf("LUT_1D_SIZE 2\n0 0\n") == "wrongCount 2");
  CHECK(problemOf("LUT_1D_SIZE 2\n0 0 0 0\n") == "wrongCount 2");
  for (const std::string word : {"0,5", "nan", "1e99", "1e", "-", "0x1"}) {
    CHECK(problemOf("LUT_1D_SIZE 2\n0 " + word + " 0\n") == "badNumber 2");
  }
  CHECK(problemOf("LUT_1D_SIZE 2\n0 0 0\n255 255 255\n") == "outOfRange 3");
  CHECK(problemOf("LUT_1D_SIZE 2\n0 0 0\n") == "tooFewRows 2");
  CHECK(problemOf("LUT_1D_SIZE 2\n0 0 0\n1 1 1\n1 1 1\n") == "tooManyRows 4");
  CHECK(problemOf("LUT_1D_SIZE 2\nDOMAIN_MAX 1 0 1\n0 0 0\n1 1 1\n") == "badDomain 2");
}

TEST_CASE("unlinksTheThumbnailInsideExifTagsAndNothingElse") {
  const Jpeg exif{0xFF, 0xE1, 0,    34,   'E', 'x', 'i', 'f', 0, 0, 'M', 'M', 0, 42, 0, 0, 0, 8,
                  0,    1,    0x01, 0x12, 0,   3,   0,   0,   0, 1, 0,   6,   0, 0,  0, 0, 0, 26};
  const auto jpegWith = [](const Jpeg& segment) {
    Jpeg jpeg = segment;
    jpeg.insert(jpeg.begin(), {0xFF, 0xD8});
    jpeg.insert(jpeg.end(), {0xFF, 0xDA, 0, 2, 7, 0xFF, 0xD9});
    return jpeg;
  };
  Jpeg target = jpegWith(exif);
  Jpeg unlinked = exif;
  unlinked.back() = 0;
  dropExifThumbnail(target);
  CHECK(target == jpegWith(unlinked));

  Jpeg pointingOutside = exif;
  pointingOutside[14] = 0xFF;
  target = jpegWith(pointingOutside);
  dropExifThumbnail(target);
  CHECK(target == jpegWith(pointingOutside));
}
