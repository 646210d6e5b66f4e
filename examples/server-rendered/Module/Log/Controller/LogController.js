const Log = use('../Component/Log.vue')

module.exports = class LogController {
  indexAction() {
    return Log
  }
}
