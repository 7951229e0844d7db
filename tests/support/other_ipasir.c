/* Naming one of the IPASIR functions in CaDiCaL's archive brings all of them into this library. */
void *ipasir_init(void);

void *(*const kept_function)(void) = ipasir_init;
