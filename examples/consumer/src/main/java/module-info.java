/** Only a program on the module path needs this file. */
module example {
    requires io.driftline;
}
