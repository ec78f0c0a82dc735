#pragma once

#include <stdint.h>

extern "C" {

typedef struct OH_DisplaySoloist OH_DisplaySoloist;

typedef void (*OH_DisplaySoloist_FrameCallback)(long long timestamp, long long targetTimestamp, void* data);

typedef struct {
  int32_t min;
  int32_t max;
  int32_t expected;
} DisplaySoloist_ExpectedRateRange;

OH_DisplaySoloist* OH_DisplaySoloist_Create(bool useExclusiveThread);
int32_t OH_DisplaySoloist_Destroy(OH_DisplaySoloist* soloist);
int32_t OH_DisplaySoloist_Start(OH_DisplaySoloist* soloist, OH_DisplaySoloist_FrameCallback callback, void* data);
int32_t OH_DisplaySoloist_Stop(OH_DisplaySoloist* soloist);
int32_t OH_DisplaySoloist_SetExpectedFrameRateRange(OH_DisplaySoloist* soloist,
                                                    DisplaySoloist_ExpectedRateRange* range);
}
