/* A plugin that is too old for every host. */
#include <twomus.h>

const twomus_api *twomus_plugin(uint32_t version) {
    (void)version;
    return NULL;
}
