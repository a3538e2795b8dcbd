#include "ui/traces/trace_view.h"
