<#include "site.js" parse=false>
