// Node itself supplies the Node-API functions when it loads the module. This library only gives the name to link.
#include <napi/native_api.h>
