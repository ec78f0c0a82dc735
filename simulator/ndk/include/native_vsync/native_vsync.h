#pragma once

extern "C" {

typedef struct OH_NativeVSync OH_NativeVSync;

typedef void (*OH_NativeVSync_FrameCallback)(long long timestamp, void* data);

OH_NativeVSync* OH_NativeVSync_Create(const char* name, unsigned int length);
void OH_NativeVSync_Destroy(OH_NativeVSync* vsync);
int OH_NativeVSync_RequestFrame(OH_NativeVSync* vsync, OH_NativeVSync_FrameCallback callback, void* data);
}
