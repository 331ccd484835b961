#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

namespace drumbridge {

/// Brings dropped files to an editor that is embedded in a host's window, under X11.
///
/// File managers offer a drag only to the top-level window, and most hosts do not pass it on. XDND
/// lets that window name a proxy, so this becomes one. It does so only for a window that holds
/// little but the editor, and has no proxy yet.
class DropProxy {
 public:
  /// The component must be showing.
  DropProxy(juce::Component& component, juce::FileDragAndDropTarget& target);
  ~DropProxy();

  /// Handles what has come in. Call it many times a second.
  void poll();

  /// The local files in a `text/uri-list`.
  static juce::StringArray filesIn(const juce::String& uriList);

 private:
  class Connection;
  std::unique_ptr<Connection> connection_;
};

}  // namespace drumbridge
