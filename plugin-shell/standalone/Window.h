#pragma once

#include "SetupBar.h"
#include "editor/look/Theme.h"

namespace drumbridge {

/// The set-up bar and the plugin's editor. Closing it ends the app.
class Window final : public juce::DocumentWindow {
 public:
  explicit Window(Rig& rig)
      : DocumentWindow("DrumBridge", style::kWindow, allButtons), content_(rig) {
    setUsingNativeTitleBar(true);
    setContentNonOwned(&content_, true);
    setResizable(true, false);
    const juce::ComponentBoundsConstrainer& limits = *content_.editor->getConstrainer();
    setResizeLimits(limits.getMinimumWidth(), limits.getMinimumHeight() + SetupBar::kHeight,
                    limits.getMaximumWidth(), limits.getMaximumHeight() + SetupBar::kHeight);
    centreWithSize(getWidth(), getHeight());
    setVisible(true);
  }

  ~Window() override { clearContentComponent(); }

  void closeButtonPressed() override { juce::MessageManager::getInstance()->stopDispatchLoop(); }

 private:
  struct Content final : juce::Component {
    explicit Content(Rig& rig) : setup(rig), editor(rig.processor().createEditorIfNeeded()) {
      addAndMakeVisible(setup);
      addAndMakeVisible(*editor);
      setSize(editor->getWidth(), editor->getHeight() + SetupBar::kHeight);
    }

    ~Content() override { editor->getAudioProcessor()->editorBeingDeleted(editor.get()); }

    void resized() override {
      auto area = getLocalBounds();
      setup.setBounds(area.removeFromTop(SetupBar::kHeight));
      editor->setBounds(area);
    }

    juce::SharedResourcePointer<Theme> theme;
    SetupBar setup;
    const std::unique_ptr<juce::AudioProcessorEditor> editor;
  };

  Content content_;
};

}  // namespace drumbridge
